import type { Check } from '../../../src/core/index.js';
import { rules } from '../rules.js';
import type { IngestedEvent } from '../state.js';
import { blame, WRONG_CURRENCY, WRONG_UNIT, type Cause } from './causes.js';
import {
  amountsOf,
  isInWrongUnit,
  isReversal,
  listOf,
  roundsOf,
  sumOf,
  type Movement,
  type Round,
} from './played-money.js';

export const PLAY_EVENTS = ['bet_placed', 'bet_won', 'bet_lost', 'bet_settled'];
const DEPOSIT = 'deposit_confirmed';
const CLOCK_LAG_MS = 2000;

/** What an event says of money, in subunits. */
export interface MoneyEvent {
  name: string;
  amount?: bigint;
  payout?: bigint;
  currency?: unknown;
  outcome?: unknown;
  atMs: number;
}

/** The player's events in one scenario, and the calls that they are held against. */
export interface EventAudit {
  events: MoneyEvent[];
  movements: Movement[];
  currency: string;
  /** The names of all the events about bets that the wallet is known to send. */
  sends: ReadonlySet<string>;
  /** The account has a past, so an event that has nothing to do with the scenario may be true. */
  hasPast: boolean;
}

const causes = {
  swapped: {
    title: 'Stakes are reported as wins, and wins as stakes',
    advice:
      'Report a stake as bet_placed and as the amount of bet_settled, and a win as its payout.',
  },
  'refund-as-win': {
    title: 'A refund is reported as a win',
    advice:
      'Choose the event by the kind of the transaction, not by its being a credit. A refund has no event.',
  },
  'refused-call': {
    title: 'A call that was refused is reported all the same',
    advice: 'Write the event in the transaction that moves the money, after every check.',
  },
  outcome: {
    title: 'The outcome of bet_settled contradicts its payout',
    advice: 'Send "lost" with a payout of 0, and "won" with what was paid.',
  },
  'repeated-call': {
    title: 'A repeated bet or win is reported again',
    advice: 'Write the event only when the call is first applied, not when it is answered again.',
  },
  resent: {
    title: 'An event that is sent again is counted twice',
    advice:
      'Give each request an Idempotency-Key when it is stored, and send the same key and the same events on every try.',
  },
} satisfies Record<string, Cause>;

const because = (kind: keyof typeof causes): Cause => ({ kind, ...causes[kind] });

/** The events about casino play and deposits. A sportsbook's are checked apart. */
export function moneyEventsAmong(all: IngestedEvent[]): MoneyEvent[] {
  const subunits = (value: unknown) =>
    Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
  return all.flatMap(({ event: name, timestamp, properties = {} }) => {
    const { amount, payout, currency, outcome, game_category: category } = properties;
    if (![...PLAY_EVENTS, DEPOSIT].includes(name) || category === 'sports') return [];
    const atMs = Date.parse(timestamp);
    return [{ name, amount: subunits(amount), payout: subunits(payout), currency, outcome, atMs }];
  });
}

/**
 * How many such events a round can be the cause of. Wallets report a round bet by bet or as a whole,
 * and bet_won and bet_lost have no documented properties, so every true reading counts.
 */
function roomFor({ name, amount, payout }: MoneyEvent, round: Round, all: Round[]): number {
  const { calls, stakes, payouts } = round;
  const [bets, wins] = [amountsOf(calls, 'bet'), amountsOf(calls, 'win')];
  // A rollback may put back what a refund had undone.
  const again = amountsOf(calls, 'rollback').length;
  const net = sumOf(wins) - sumOf(bets);
  const room = (fits: boolean, count: number) => (fits && count > 0 ? count + again : 0);
  if (name === DEPOSIT) return Number(amountsOf(calls, 'deposit').some((one) => one === amount));
  if (name === 'bet_placed') return room(stakes.has(amount ?? -1n), bets.length);
  if (name === 'bet_won') {
    const won = payout ?? amount;
    const isLoose =
      payout === undefined && sumOf(wins) > 0n && (stakes.has(won ?? -1n) || won === net);
    return room(won === undefined || payouts.has(won) || isLoose, wins.length);
  }
  if (name === 'bet_lost') {
    const fits = amount === undefined || amount === 0n || stakes.has(amount) || amount === -net;
    return room(fits, bets.length + wins.length);
  }
  const paid = wins.filter((win) => win > 0n).length;
  // A win need not name the round of its bet, and a second win has no stake left to settle.
  const isStake = amount === 0n || all.some((other) => other.stakes.has(amount ?? -1n));
  if (payout) return room(isStake && payouts.has(payout), paid);
  const fits = stakes.has(amount ?? -1n) || (isStake && payouts.has(0n));
  return room(fits, bets.length + wins.length - paid);
}

function describe({ name, amount, payout }: MoneyEvent): string {
  const figures = Object.entries({ amount, payout }).filter(([, value]) => value !== undefined);
  return [name, figures.map((figure) => figure.join(' ')).join(' and ')]
    .filter(Boolean)
    .join(' with ');
}

/** Holds each event against the money that moved. What has not come yet is not missed here. */
export function checkEvents(audit: EventAudit): Check[] {
  const { movements, currency, hasPast } = audit;
  const beganAtMs = movements.find(({ isOwn }) => isOwn)?.sentAtMs ?? 0;
  const events = audit.events.filter(({ atMs }) => !hasPast || atMs >= beganAtMs - CLOCK_LAG_MS);
  const rounds = roundsOf(movements);
  const alike = new Map<string, MoneyEvent[]>();
  for (const event of events) {
    alike.set(describe(event), [...(alike.get(describe(event)) ?? []), event]);
  }

  const untrue: Check[] = [];
  const surplus: Check[] = [];
  for (const [what, copies] of alike) {
    const [event] = copies;
    // A stake that is handed back, and called lost, claims no win.
    const isVoid = event?.outcome === 'lost' && event.payout === event.amount;
    if (!event || (isVoid && movements.some(isReversal))) continue;
    if (event.currency !== undefined && event.currency !== currency) {
      const problem = `${what} is in ${JSON.stringify(event.currency)}, but the player's money is ${currency}.`;
      untrue.push(blame(rules.eventAgrees, problem, WRONG_CURRENCY));
      continue;
    }
    const explaining = rounds.filter((round) => roomFor(event, round, rounds) > 0);
    const room = explaining.reduce((sum, round) => sum + roomFor(event, round, rounds), 0);
    const problem = room === 0 ? explainUntrue(event, audit) : checkOutcome(event);
    if (problem) untrue.push(problem);
    else if (copies.length > room && explaining.some(({ isOwn }) => isOwn)) {
      surplus.push(explainSurplus(what, copies, explaining));
    }
  }
  if (events.length === 0) return [];
  // An untrue event may happen to look like a second true one, or be too odd to be named.
  const named = untrue.filter(({ kind }) => kind !== undefined);
  const problems = [named, untrue, surplus].find((some) => some.length > 0) ?? [];
  return [{ rule: rules.eventAgrees }, { rule: rules.eventCountedOnce }, ...problems];
}

function checkOutcome(event: MoneyEvent): Check | undefined {
  const { name, outcome, amount = 0n, payout = 0n } = event;
  const isWrong = amount > 0n && (outcome === 'won' ? payout === 0n : payout > amount);
  if (name !== 'bet_settled' || !isWrong) return undefined;
  const problem = `${describe(event)} has the outcome ${JSON.stringify(outcome)}.`;
  return blame(rules.eventAgrees, problem, because('outcome'));
}

function explainSurplus(what: string, copies: MoneyEvent[], rounds: Round[]): Check {
  const problem = `${what} has been counted ${copies.length} times, which is more often than that money moved.`;
  const times = copies.map(({ atMs }) => atMs);
  const isOneEvent = times.some((atMs, index) => atMs % 1000 !== 0 && times.indexOf(atMs) < index);
  const wasRepeated = rounds.some(({ calls }) => calls.some(({ deliveries }) => deliveries > 1));
  return blame(
    rules.eventCountedOnce,
    problem,
    because(wasRepeated && !isOneEvent ? 'repeated-call' : 'resent'),
  );
}

/** Names the mistake behind an event that no call accounts for. */
function explainUntrue(event: MoneyEvent, audit: EventAudit): Check | undefined {
  const { name, amount, payout } = event;
  const own = audit.movements.filter(({ isOwn }) => isOwn);
  const rounds = roundsOf(own);
  const stakes = rounds.flatMap((round) => [...round.stakes]);
  const payouts = rounds.flatMap((round) => [...round.payouts]);
  const deposits = amountsOf(own, 'deposit');
  const won = name === 'bet_won' ? (payout ?? amount) : payout === 0n ? undefined : payout;
  const staked = name === 'bet_won' || name === DEPOSIT ? undefined : amount;
  // The figure that is out of place, and the true ones of its kind and of the other.
  const isWinWrong = won !== undefined && !payouts.includes(won);
  const [figure = 0n, truths, others] = isWinWrong
    ? [won, payouts, stakes]
    : [staked ?? amount, name === DEPOSIT ? deposits : stakes, name === DEPOSIT ? [] : payouts];

  const isStakeReported = audit.events.some(
    (one) => one.name === 'bet_placed' && one.amount === figure,
  );
  const has = (test: (call: Movement) => boolean) =>
    figure > 0n && own.some((call) => call.subunits === figure && test(call));
  let cause: Cause | undefined;
  if (isWinWrong && has(isReversal) && (isStakeReported || !audit.sends.has('bet_placed'))) {
    cause = because('refund-as-win');
  } else if (figure > 0n && others.includes(figure)) cause = because('swapped');
  else if (name !== DEPOSIT && has(({ refused }) => refused)) cause = because('refused-call');
  else if (isInWrongUnit(figure, truths, audit.currency)) cause = WRONG_UNIT;
  else if (mayBeOfAnotherCause(event, own, audit)) return undefined;

  const moved =
    name === DEPOSIT
      ? `the deposits were ${listOf(deposits)}`
      : `the stakes were ${listOf(amountsOf(own, 'bet'))} and the wins ${listOf(amountsOf(own, 'win'))}`;
  return blame(
    rules.eventAgrees,
    `${describe(event)} came, but in subunits of ${audit.currency} ${moved}.`,
    cause,
  );
}

/** A stray event may tell of an earlier scenario, or of an opening balance. It is blamed if it stands in for a true one. */
function mayBeOfAnotherCause(
  { name, atMs }: MoneyEvent,
  own: Movement[],
  audit: EventAudit,
): boolean {
  const isAfter = (call?: Movement) =>
    call !== undefined && atMs >= call.sentAtMs - (call.sentAtMs % (atMs % 1000 === 0 ? 1000 : 1));
  if (name !== DEPOSIT) {
    return audit.hasPast && !(isAfter(own[0]) && unreportedIn(audit).length > 0);
  }
  const isTold = ({ subunits }: Movement) =>
    audit.events.some((one) => one.name === DEPOSIT && one.amount === subunits);
  return !isAfter(own.find((call) => call.kind === 'deposit' && !isTold(call)));
}

/** What is still to be reported of the scenario's plain, finished rounds, such as "the stake of 200". */
export function unreportedIn({ events, movements, sends }: EventAudit): string[] {
  const own = movements.filter(({ isOwn }) => isOwn);
  const undone = own.filter(isReversal).flatMap(({ reverses = [] }) => reverses);
  const isPlain = (call: Movement) =>
    call.accepted &&
    !call.isSpecial &&
    !isReversal(call) &&
    !undone.includes(call.id) &&
    own.every((other) => other === call || other.id !== call.id);
  const rounds = roundsOf(own);
  const isFinished = ({ calls }: Round) =>
    calls.every(isPlain) && calls.some(({ kind, closesRound }) => kind === 'win' && closesRound);

  const claimed = new Map<string, number>();
  return rounds.filter(isFinished).flatMap((round) => {
    const [stake, win] = [
      sumOf(amountsOf(round.calls, 'bet')),
      sumOf(amountsOf(round.calls, 'win')),
    ];
    const lacks = (what: string, tells: (event: MoneyEvent) => boolean) => {
      // Rounds of the same amounts need an event each.
      const needed = (claimed.get(what) ?? 0) + 1;
      claimed.set(what, needed);
      const told = events.filter((event) => tells(event) && roomFor(event, round, rounds) > 0);
      return told.length < needed ? [what] : [];
    };
    const stakeEvents = sends.has('bet_placed') ? ['bet_placed'] : PLAY_EVENTS;
    const isStakeDue =
      stake > 0n && (sends.size === 0 || sends.has('bet_placed') || sends.has('bet_settled'));
    return [
      ...(isStakeDue
        ? lacks(`the stake of ${stake}`, ({ name }) => stakeEvents.includes(name))
        : []),
      ...(win > 0n
        ? lacks(`the win of ${win}`, ({ name, payout }) => name === 'bet_won' || !!payout)
        : []),
    ];
  });
}
