import { amountOf, type Account, type Amount, type Play } from '../../../src/core/index.js';
import { keyOf, type BetMakersCall, type BetMakersReply } from '../call.js';
import { faceValueOf } from '../face-value.js';

/** What a scenario's calls tell the probe, which would otherwise search blindly. */
export interface BalanceHints {
  /** The accepted calls. */
  seen: Set<string>;
  /** What they should have moved since the last reading. */
  drift: Amount;
  /** What the latest call since that reading moves, if a wallet applies it. */
  latest?: Amount;
  /** The sum of the debits: the balance can be no further below zero. */
  debited: Amount;
  /** The bet that has paid most, against which a credit or a debit makes sense. */
  richest?: { betId: string; paid: Amount };
}

const hintsByAccount = new WeakMap<Account, BalanceHints>();

export function hintsOf({ scope, player }: Play): BalanceHints {
  const account = scope.accountOf(player.id, player.currency);
  const hints = hintsByAccount.get(account) ?? { seen: new Set(), drift: 0n, debited: 0n };
  hintsByAccount.set(account, hints);
  return hints;
}

export function hasHints(account: Account): boolean {
  return hintsByAccount.has(account);
}

export function follow(account: Account, call: BetMakersCall, { verdict }: BetMakersReply): void {
  // Only an account that is being probed has hints.
  const hints = hintsByAccount.get(account);
  if (hints) hints.latest = faceValueOf(call);
  if (!hints || verdict === 'refused' || hints.seen.has(keyOf(call))) return;
  const amount = amountOf(call.amount);
  if (call.route === 'debit') hints.debited += amount;
  if (verdict !== 'accepted') return;
  hints.seen.add(keyOf(call));
  hints.drift += faceValueOf(call);
  const pays = call.route === 'settleBet' || call.route === 'credit';
  hints.richest ??= { betId: call.betId, paid: 0n };
  if (pays && amount >= hints.richest.paid) hints.richest = { betId: call.betId, paid: amount };
}
