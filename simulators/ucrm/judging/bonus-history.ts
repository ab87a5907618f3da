import type { Account } from '../../../src/core/audit/account.js';
import type { Amount } from '../../../src/core/money/amount.js';

/** The grants that a player's wallet has not refused. */
interface BonusHistory {
  any: boolean;
  /** The player's cash when the first was sent. */
  cashBefore?: Amount;
  /** The ids of those since the audit last found that every bonus had ended. */
  live: Set<string>;
}

const histories = new WeakMap<Account, BonusHistory>();

/** It is kept apart from the auditor's book, so that overlapping grants need no joint order. */
export function historyOf(account: Account): BonusHistory {
  const history = histories.get(account) ?? { any: false, live: new Set() };
  histories.set(account, history);
  return history;
}
