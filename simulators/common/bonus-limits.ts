import type { Account, Amount } from '../../src/core/index.js';

/** What a provider of bonuses and a casino have to know of each other's calls for one player. */
interface BonusLimits {
  /** A larger stake may be refused, and the scenario goes on. */
  maxBet?: Amount;
  /** Whether a casino bet above it was accepted. Unknown until one has been sent. */
  tookOverMaxBet?: boolean;
}

const limits = new WeakMap<Account, BonusLimits>();

export function bonusLimitsOf(account: Account): BonusLimits {
  const own = limits.get(account) ?? {};
  limits.set(account, own);
  return own;
}

export function clearBonusLimits(account: Account): void {
  limits.delete(account);
}
