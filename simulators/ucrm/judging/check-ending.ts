import { check, formatMoney, total, type Account, type Check } from '../../../src/core/index.js';
import { rules } from '../rules.js';
import type { Grant } from '../state.js';
import { fromSubunits } from '../subunits.js';
import { CLOCK_TOLERANCE_MS } from '../terms.js';
import { historyOf } from './bonus-history.js';
import type { Movement } from './played-money.js';

/**
 * A player's newest bonus ends only for a cause. An older one may have made way for it, and the
 * operator may forfeit or cancel any for reasons of its own.
 */
export function checkEnding({ id, call, witness }: Grant, account: Account): Check[] {
  const { shown, cancelSent } = witness;
  if (cancelSent || !shown) return [];
  const checks: Check[] = [];
  const { expires_at: expiresAt } = call.body.template;
  const leftMs = Date.parse(expiresAt) - Date.now();
  const bonus = `The bonus of ${call.label}`;
  if (leftMs > CLOCK_TOLERANCE_MS) {
    const problem = `${bonus} has expired ${Math.round(leftMs / 60_000)} minutes before its expires_at, ${expiresAt}.`;
    checks.push(check(rules.notExpiredEarly, shown.status !== 'expired', problem));
  }
  const stands = shown.status !== 'cancelled';
  const cancel = historyOf(account).voidCancels.get(id);
  if (cancel === 'mismatched') {
    const problem = `${bonus} was cancelled by a call whose grant_id and platform_bonus_id name different bonuses.`;
    checks.push(check(rules.cancelIdsMatched, stands, problem));
  } else if (cancel === 'forged') {
    const problem = `${bonus} was cancelled, though the only call that asked for it was forged, and was refused.`;
    checks.push(check(rules.refusalMovesNothing, stands, problem));
  }
  return checks;
}

/** The first stake after an unplayed bonus has expired has to fit the player's own money. */
export function checkExpiredMoney({ id, call }: Grant, account: Account, own: Movement[]): Check[] {
  const { expiredUnplayed, before } = historyOf(account);
  const bet = before && own[before.calls];
  if (expiredUnplayed !== id || !before?.held || bet?.kind !== 'bet') return [];
  const { currency } = account;
  const [stake, funds] = [fromSubunits(String(bet.subunits), currency), total(before.held)];
  // What was sent at the same moment, or before a retry, may have paid for it.
  const isAlone =
    bet.deliveries === 1 &&
    own.slice(before.calls).every(({ kind, subunits }) => kind === 'bet' || subunits === 0n);
  if (stake <= funds || !isAlone) return [];
  const problem = `A bet of ${formatMoney(stake, currency)} was accepted after the bonus of ${call.label} had expired, though the player's own money was ${formatMoney(funds, currency)}.`;
  return [check(rules.expiredBonusNotSpendable, !bet.accepted, problem)];
}
