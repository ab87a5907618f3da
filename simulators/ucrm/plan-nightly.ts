import { ROOT_SCOPE, type Transaction } from '../../src/core/index.js';

const DAY_MS = 86_400_000;

export const NIGHTLY = 'ucrm.nightly-reconciliation';

/**
 * Sets the scope's next reconciliation: at midnight UTC or, so that a scenario plays the same at
 * any hour, a day ahead.
 */
export function planNightly({ timers, scopeId, nowMs }: Transaction): Promise<void> {
  const dueAtMs = nowMs + DAY_MS - (scopeId === ROOT_SCOPE ? nowMs % DAY_MS : 0);
  return timers.set({ id: `${NIGHTLY} ${scopeId}`, kind: NIGHTLY, dueAtMs, payload: null });
}
