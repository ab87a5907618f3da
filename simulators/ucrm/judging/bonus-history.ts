import type { Account, Amount, Balances } from '../../../src/core/index.js';

/** The grants that a player's wallet has not refused, and what was asked of their bonuses. */
interface BonusHistory {
  any: boolean;
  /** What the player held when the first was sent, and how many money calls the scenario had made. */
  before?: { held?: Balances; calls: number };
  /** The ids of those since the audit last found that every bonus had ended. */
  live: Set<string>;
  /** The least that has to be staked in all for one of them to be completed. */
  completesAt?: Amount;
  /** The wallet has put the bonus with the cash, so that nothing shows what becomes of it. */
  isPooled?: boolean;
  /** The first bonus has expired before any play, and was not seen to be turned into cash. */
  expiredUnplayed?: string;
  /** By grant id, the cancellations that should have had no effect. */
  voidCancels: Map<string, 'mismatched' | 'forged' | 'forged and accepted'>;
}

const histories = new WeakMap<Account, BonusHistory>();

/** It is kept apart from the auditor's book, so that overlapping grants need no joint order. */
export function historyOf(account: Account): BonusHistory {
  const history = histories.get(account) ?? { any: false, live: new Set(), voidCancels: new Map() };
  histories.set(account, history);
  return history;
}
