import {
  amountOf,
  formatAmount,
  NOTHING,
  plus,
  sameBalances,
  type Amount,
} from '../../../src/core/index.js';
import { ownToken, placementFor } from '../auth/player-token.js';
import { callFor, confirming } from '../build-calls.js';
import type { BetMakersCall, Route } from '../call.js';
import type { CashierClient } from '../cashier/calls.js';
import { balanceOf, faceValueOf, into } from '../face-value.js';
import type { BetTerms } from '../new-bet.js';

export const PLAIN_AMOUNT = amountOf('1');

const PLAIN_TYPES: Partial<Record<Route, BetMakersCall['transactionType']>> = {
  credit: 'adjustreversetransaction',
  debit: 'betwincancelled',
};

/** A call on a bet of its own, which is as plain as can be but for what is given here. */
export interface Trial extends Pick<BetMakersCall, 'route' | 'extra' | 'transactionType'> {
  amount?: Amount;
  terms?: Partial<BetTerms>;
  /** Half of the stake is accepted. */
  isPartial?: boolean;
  /** The refund comes before any confirm. */
  isHeld?: boolean;
  /** An acceptance counts only if the money has moved too. */
  isAudited?: boolean;
}

export function isPlainType({ route, transactionType }: BetMakersCall): boolean {
  return transactionType === PLAIN_TYPES[route];
}

/**
 * Says whether the wallet takes the trial's call, and then puts the balance back. Gives nothing if
 * there was no money for its bet, or the calls that lead up to it were not taken.
 */
export async function playTrial(client: CashierClient, trial: Trial): Promise<boolean | undefined> {
  const { route, amount = PLAIN_AMOUNT, isPartial, isHeld } = trial;
  const { scope, player } = client.play;
  const account = scope.accountOf(player.id, player.currency);
  const isOfStake = ['reserve', 'confirm', 'refundBet'].includes(route);
  const accepted = isOfStake ? amount : 2n * PLAIN_AMOUNT;
  const bet = client.betOf(isPartial ? 2n * accepted : accepted, trial.terms);
  const text = (sum: Amount) => formatAmount(sum, player.currency);

  const [reserve, confirm, refund, settle, other] = await scope.transact(async (tx) => {
    const placement = await placementFor(tx, player.id, ownToken(player));
    const call = (to: Route, sum: Amount) => callFor(tx, bet, to, to, text(sum));
    return [
      { ...call('reserve', amountOf(bet.stake)), placement },
      confirming(tx, bet, text(accepted)).call,
      call('refundBet', accepted),
      call('settleBet', route === 'credit' ? accepted : amount),
      { ...call(route, amount), transactionType: trial.transactionType ?? PLAIN_TYPES[route] },
    ] as const;
  });
  const [before, own, after] = {
    reserve: [[], reserve, refund],
    confirm: [[reserve], confirm, refund],
    refundBet: [isHeld ? [reserve] : [reserve, confirm], refund, undefined],
    settleBet: [[reserve, confirm], settle, undefined],
    credit: [[reserve, confirm], other, other.transactionType === 'cashout' ? undefined : settle],
    debit: [[reserve, confirm, settle], other, undefined],
  }[route] as [BetMakersCall[], BetMakersCall, BetMakersCall | undefined];

  if (amountOf(bet.stake) > (account.balances?.[balanceOf(reserve)] ?? 0n)) return undefined;

  let moved = NOTHING;
  const attempt = async (call: BetMakersCall) => {
    if (scope.halted) return false;
    const { reply } = await client.send(() => ({ ...call, isTrial: true }));
    if (reply.verdict !== 'accepted') return false;
    moved = plus(moved, into(call, faceValueOf(call)));
    if (call.route === 'reserve') account.countStake(amountOf(call.amount));
    return true;
  };
  const read = async () =>
    trial.isAudited ? account.read?.(plus(account.balances ?? NOTHING, moved)) : undefined;

  let isTaken: boolean | undefined = true;
  for (const call of before) if (isTaken && !(await attempt(call))) isTaken = undefined;
  if (isTaken) {
    const held = await read();
    isTaken = await attempt({ ...own, extra: trial.extra });
    const now = isTaken ? await read() : undefined;
    if (after && (isTaken || route !== 'reserve')) await attempt(after);
    if (held && now) isTaken = sameBalances(plus(held, into(own, faceValueOf(own))), now);
  }
  for (const kind of ['cash', 'bonus'] as const) {
    if (moved[kind] !== 0n && !scope.halted) {
      await client.shift(-moved[kind], bet.id, { bonus: kind === 'bonus' });
    }
  }
  return scope.halted ? undefined : isTaken;
}
