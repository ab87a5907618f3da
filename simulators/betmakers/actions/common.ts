import { z } from 'zod';
import {
  deliver,
  editCall,
  editParams,
  findForgery,
  flag,
  formatAmount,
  InputError,
  isDisowned,
  notSent,
  SkipScenario,
  text,
  type Amount,
  type Delivering,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import { book, type BetMove } from '../build-calls.js';
import { keyOf, outcomeOf, type BetMakersCall } from '../call.js';
import { channel } from '../channel.js';
import { bets, calls, type Bet, type BetStatus } from '../state.js';

export const RUNNING: BetStatus[] = ['unresulted', 'partially-refunded'];

export const betParams = {
  of: text.describe('The bet, or any call that was made for it.'),
  force: flag
    .default(false)
    .describe("Send the call even where BetMakers would not, in the bet's state."),
  ...editParams,
};

export type BetParams = z.output<z.ZodObject<typeof betParams>>;

/** BetMakers itself turns the action down, and the wallet hears nothing. */
export class Declined extends Error {
  constructor(
    readonly bet: Bet,
    reason: string,
  ) {
    super(reason);
  }
}

/** The error for an action that this setup rules out: a scenario is skipped, and any other caller is told. */
export function unplayable({ scope }: Play, reason: string): Error {
  return scope === scope.sandbox.root ? new InputError(reason) : new SkipScenario(reason);
}

export async function findBet(tx: Transaction, of: string): Promise<Bet> {
  const bet =
    (await tx.records.get(bets, of)) ??
    (await tx.records.get(bets, (await tx.records.get(calls, of))?.call.betId ?? ''));
  if (!bet) {
    throw new InputError(
      `\`of\` names ${of}, which is not a bet or a call that BetMakers has made.`,
    );
  }
  return bet;
}

/** Declines unless the bet is in one of these states, with no call outstanding. */
export function insistOn(bet: Bet, statuses: BetStatus[]): void {
  if (bet.awaiting !== undefined) {
    throw new Declined(
      bet,
      `The wallet has not yet accepted ${bet.awaiting}. Wait, or resend that.`,
    );
  }
  if (!statuses.includes(bet.status)) {
    throw new Declined(bet, `The bet is ${bet.status}, and has to be ${statuses.join(' or ')}.`);
  }
}

/** The amount as a call holds it. Only a settlement can be of zero. */
export function aboveZero(bet: Bet, amount: Amount): string {
  if (amount <= 0n) throw new Declined(bet, 'The amount has to be above zero.');
  return formatAmount(amount, bet.player.currency);
}

/** Makes the move that `plan` gives for a bet in one of the states `from`. */
export function moveBet(
  play: Delivering,
  params: BetParams,
  from: BetStatus[],
  plan: (bet: Bet, tx: Transaction) => BetMove | Promise<BetMove>,
) {
  return callWallet(play, async (tx) => {
    const bet = await findBet(tx, params.of);
    if (!params.force) insistOn(bet, from);
    return bookUnlessOdd(tx, play, await plan(bet, tx));
  });
}

/** Edits a move's call, and books the move. If the call is then not BetMakers', the bet stays as it is. */
export async function bookUnlessOdd(tx: Transaction, play: Delivering, move: BetMove) {
  const call = editCall(play.scope, channel, move.call, play.edits);
  const isOdd = isForeign(play, call) || call.irregularity?.kind === 'unclear' || call.spoilt;
  return isOdd || call.ownBetId !== undefined ? call : book(tx, { ...move, call });
}

/** BetMakers keeps no record of such a call. */
export function isForeign({ faults }: Delivering, call: BetMakersCall): boolean {
  return findForgery(faults) !== undefined || isDisowned(call);
}

/** Delivers the call that `build` makes, and tells how its first try went. */
export async function callWallet(
  play: Delivering,
  build: (tx: Transaction) => Promise<BetMakersCall>,
) {
  try {
    const { call, reply } = await deliver(play, channel, build);
    const bet = await play.scope.transact((tx) => findBet(tx, call.ownBetId ?? call.betId));
    const isNamed = call.route !== 'reserve' && !isForeign(play, call);
    return {
      ...describeBet(bet),
      ...(isNamed && { id: keyOf(call) }),
      outcome: outcomeOf(reply),
      sent: true,
      transactionId: call.transactionId,
      amount: call.amount,
      code: reply?.code,
    };
  } catch (error) {
    if (!(error instanceof Declined)) throw error;
    return declined(play, error.bet, error.message);
  }
}

export async function declined(play: Delivering, bet: Bet, reason: string) {
  return { ...(await unsent(play, bet, reason)), outcome: 'refused' as const };
}

export async function unsent(play: Delivering, bet: Bet, reason: string) {
  const about = { provider: 'betmakers', playerId: bet.player.id, what: bet.label };
  return { ...describeBet(bet), ...(await notSent(play, about, reason)) };
}

export function describeBet({ id, status, stake, payout, reason }: Bet) {
  return { id, betId: id, status, stake, payout, reason };
}
