import { stringify } from 'lossless-json';
import { amountOf, arithmeticFaults, limitOf, type Amount } from '../../../src/core/index.js';
import type { BetMakersCall, BetMakersReply } from '../call.js';
import type { CashierClient } from '../cashier/calls.js';
import { playTrial, type Trial } from './play-trial.js';
import { historyOf, traitsOf, type Culprit } from './traits.js';

export const SMALLEST_LARGE_AMOUNT = amountOf('1000');

// No operator sets a limit between one of these pairs. The second leaves room for the balance.
const BOUNDARIES = [
  {
    kind: 'thousands-separator',
    title: 'A {call} of 1,000 or more is refused',
    below: amountOf('999.99'),
    above: amountOf('1000'),
  },
  {
    kind: 'overflow',
    title: 'A {call} beyond 32 bits of cents is refused',
    below: amountOf('21400000.01'),
    above: amountOf('21474836.48'),
  },
] as const;

export interface Explanation {
  culprit?: Culprit;
  /** The call's traits have been cleared, or a plain call fails too. */
  isCleared?: boolean;
  /** It is refused for its size alone, as a limit would have it. */
  mayBeLimited?: boolean;
  /** The wallet applies such a call to whichever bet it names, known or not. */
  ignoresBets?: boolean;
}

export interface Failed {
  call: BetMakersCall;
  reply: BetMakersReply;
  wasForged: boolean;
  /** Its bet had not been confirmed. */
  isHeld: boolean;
}

/** Tries a call that went wrong again: plain, and then with one of its traits at a time. */
export async function explainFailure(client: CashierClient, failed: Failed): Promise<Explanation> {
  const { call, reply, wasForged, isHeld } = failed;
  const { route, transactionType, bonus, confirmation } = call;
  const amount = amountOf(call.amount);
  const takes = (trial: Omit<Trial, 'route'>) => takesTrial(client, { route, isHeld, ...trial });

  const history = historyOf(call, wasForged);
  const isPartial = confirmation && amount < amountOf(confirmation.reserved);
  const twin = { transactionType, isPartial, amount, terms: { bonus }, isAudited: true };
  if (history && !call.extra && (await takes(twin))) return { culprit: history };

  const traits = traitsOf(call);
  const isLarge = amount >= SMALLEST_LARGE_AMOUNT;
  if (reply.verdict === 'accepted' || (traits.length === 0 && !isLarge)) return {};
  const takesPlain = await takes({});
  if (!takesPlain) return { isCleared: takesPlain === false };

  let isCleared = true;
  for (const { trial, ...culprit } of traits) {
    const isTaken = await takes(trial);
    if (isTaken === false) return { culprit };
    isCleared &&= isTaken === true;
  }
  if (!isLarge) return { isCleared };
  return explainLarge(client, failed, (sum) => takes({ amount: sum }));
}

async function explainLarge(
  { play: { scope, player } }: CashierClient,
  { call: { route, amount: text }, reply }: Failed,
  takes: (amount: Amount) => Promise<boolean | undefined>,
): Promise<Explanation> {
  const amount = amountOf(text);
  const because = 'the wallet takes the same call for less';
  for (const { kind, title, below, above } of BOUNDARIES.filter((one) => one.above <= amount)) {
    if ((await takes(above)) !== false) continue;
    const { advice } = arithmeticFaults[kind];
    if (await takes(below)) return { culprit: { kind, title, because, advice } };
    break;
  }
  if (route === 'reserve' || (await takes(amount)) !== false) return {};

  const isWin = route === 'settleBet' || route === 'credit';
  const hasLimit = limitOf(scope.sandbox.settings, 'win', player.currency) !== undefined;
  if (isWin && !hasLimit && reply.verdict === 'refused') return { mayBeLimited: true };
  const title = 'A large {call} is not accepted';
  return {
    culprit: { kind: 'large-amount', title, because, advice: arithmeticFaults.overflow.advice },
  };
}

function takesTrial(client: CashierClient, trial: Trial): Promise<boolean | undefined> {
  return client.play.scope.learned.answerTo(
    `betmakers takes ${stringify(trial) ?? ''}`,
    async () => {
      const first = await playTrial(client, trial);
      // A wallet that fails now and then must not convict a trait.
      return first === false ? playTrial(client, trial) : first;
    },
  );
}
