import type { Account } from '../../../src/core/audit/account.js';
import { amountOf, type Amount } from '../../../src/core/money/amount.js';
import type { Play } from '../../../src/core/provider/play.js';
import { keyOf, type BetMakersCall, type BetMakersReply } from '../call.js';
import { faceValueOf } from '../face-value.js';

/** What a scenario's calls tell the probe, which would otherwise search blindly. */
export interface Trail {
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

const trails = new WeakMap<Account, Trail>();

export function trailOf({ scope, player }: Play): Trail {
  const account = scope.accountOf(player.id, player.currency);
  const trail = trails.get(account) ?? { seen: new Set(), drift: 0n, debited: 0n };
  trails.set(account, trail);
  return trail;
}

export function hasTrail(account: Account): boolean {
  return trails.has(account);
}

export function follow(account: Account, call: BetMakersCall, { verdict }: BetMakersReply): void {
  // Only an account that is being probed has a trail.
  const trail = trails.get(account);
  if (trail) trail.latest = faceValueOf(call);
  if (!trail || verdict === 'refused' || trail.seen.has(keyOf(call))) return;
  const amount = amountOf(call.amount);
  if (call.route === 'debit') trail.debited += amount;
  if (verdict !== 'accepted') return;
  trail.seen.add(keyOf(call));
  trail.drift += faceValueOf(call);
  const pays = call.route === 'settleBet' || call.route === 'credit';
  trail.richest ??= { betId: call.betId, paid: 0n };
  if (pays && amount >= trail.richest.paid) trail.richest = { betId: call.betId, paid: amount };
}
