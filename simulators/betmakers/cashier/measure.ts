import {
  amountOf,
  limitOf,
  SkipScenario,
  type Amount,
  type Check,
  type Play,
  type Sandbox,
} from '../../../src/core/index.js';
import { CENT, type BetMakersReply } from '../call.js';
import { describeReply } from '../decode-reply.js';
import { rules } from '../rules.js';
import type { Bet } from '../state.js';
import type { CashierClient } from './calls.js';

export const MOST_HOLDS = 100n;
export const SMALL_STAKE = amountOf('1');
// Some wallets give every refusal a 5xx status.
const SHORT_OF_FUNDS = /insufficient|not.enough/i;
const BEYOND_ANY_BALANCE = amountOf('1000000000000000');

/** The wallet did something that leaves the balance unknown. */
export class ProbeFailure extends Error {
  constructor(readonly checks: Check[]) {
    super('The balance could not be probed.');
  }
}

// By currency: the largest reserve that the wallet took while it had more.
const limitsFound = new WeakMap<Sandbox, Map<string, Amount>>();

export function stakeLimitOf({ scope: { sandbox }, player }: Play): Amount | undefined {
  return (
    limitsFound.get(sandbox)?.get(player.currency) ??
    limitOf(sandbox.settings, 'stake', player.currency)
  );
}

/**
 * Finds what can be spent by holding all of it: the largest reserve that succeeds, and another on
 * top while one cent more does. Gives nothing if a stake limit makes that too many holds.
 */
export async function measure(
  client: CashierClient,
  guesses: Amount[],
): Promise<Amount | undefined> {
  const { play } = client;
  const holds: Bet[] = [];
  let total = 0n;
  try {
    while (holds.length < MOST_HOLDS) {
      const limit = stakeLimitOf(play);
      if (limit !== undefined && (guesses[0] ?? 0n) > limit * (MOST_HOLDS - 1n)) break;
      const hold = await holdLargest(
        client,
        guesses.map((guess) => guess - total),
        limit,
      );
      if (!hold) {
        const last = holds.at(-1);
        if (!last || amountOf(last.stake) !== limit) return total;
        // What is left may be less than the smallest stake. Added to half of a hold, it shows.
        await releaseAll(client, holds.splice(-1));
        const half = await holdHalf(client, limit);
        holds.push(half);
        total += amountOf(half.stake) - limit;
        continue;
      }
      if (total > 0n && limit === undefined) {
        const found = limitsFound.get(play.scope.sandbox) ?? new Map<string, Amount>();
        limitsFound.set(play.scope.sandbox, found.set(play.player.currency, total));
      }
      holds.push(hold);
      total += amountOf(hold.stake);
    }
    return undefined;
  } finally {
    await releaseAll(client, holds);
  }
}

/** Tries the guesses, then doubles, then halves. Only the largest hold is left standing. */
async function holdLargest(
  client: CashierClient,
  guesses: Amount[],
  limit: Amount | undefined,
): Promise<Bet | undefined> {
  let taken = 0n;
  let refused = limit === undefined ? undefined : limit + CENT;
  const likely = guesses.flatMap((guess) => {
    if (limit !== undefined && guess >= limit) return [limit];
    // One cent alone may be below the smallest stake that the wallet takes.
    return guess > 0n ? [guess + CENT, guess] : [SMALL_STAKE, limit ?? CENT, CENT];
  });
  while (refused === undefined || refused - taken > CENT) {
    const [low, high] = [taken, refused];
    const blind = high === undefined ? low * 4n + CENT : ((low + high) / 2n / CENT) * CENT;
    const stake = likely.find((sum) => sum > low && (high === undefined || sum < high)) ?? blind;
    const hold = await tryHold(client, stake);
    if (!hold) refused = stake;
    else if (refused === stake + CENT) return hold;
    else {
      await releaseAll(client, [hold]);
      taken = stake;
    }
    if (taken > BEYOND_ANY_BALANCE) {
      const problem = 'Every reserve was accepted, however large.';
      throw new ProbeFailure([{ rule: rules.overdraftRefused, problem }]);
    }
  }
  if (taken === 0n) return undefined;
  const hold = await tryHold(client, taken);
  if (hold) return hold;
  const problem = 'A reserve was accepted and refunded, but the same amount was then refused.';
  throw new ProbeFailure([{ rule: rules.stakeRefunded, problem }]);
}

async function holdHalf(client: CashierClient, limit: Amount): Promise<Bet> {
  const hold = await tryHold(client, (limit / 2n / CENT) * CENT);
  if (hold) return hold;
  throw new SkipScenario(
    'The smallest and the largest stake are too close for the balance to be probed to the cent. Add the test hooks.',
  );
}

async function tryHold(client: CashierClient, stake: Amount): Promise<Bet | undefined> {
  const { bet, reply } = await client.reserve(stake);
  if (reply.verdict !== 'unknown') return reply.verdict === 'accepted' ? bet : undefined;
  if (SHORT_OF_FUNDS.test(`${reply.code ?? ''} ${reply.message ?? ''}`)) return undefined;
  // It may have been applied, and a probe must not cost the player anything.
  if (reply.status !== undefined) await client.refund(bet);
  if (reply.unusable) throw new ProbeFailure([]);
  throw new SkipScenario(
    `A reserve that probes the balance ${describeReply(reply)}. Add the test hooks.`,
  );
}

async function releaseAll(client: CashierClient, holds: Bet[]): Promise<void> {
  let failed: BetMakersReply | undefined;
  for (const hold of holds) {
    const { reply } = await client.refund(hold);
    if (reply.verdict !== 'accepted') failed = reply;
    if (reply.status === undefined) break;
  }
  if (!failed) return;
  const problem = `The refund of a reserve that probed the balance ${describeReply(failed)}.`;
  throw new ProbeFailure(failed.unusable ? [] : [{ rule: rules.validCallAccepted, problem }]);
}
