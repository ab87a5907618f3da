import type { Collection, Transaction } from '../../src/core/index.js';

const SLICE_MS = 100;
const SLICES = 1000 / SLICE_MS;

/** By scope, so that scenarios do not use up each other's allowance: calls in each recent slice. */
export type RecentCalls = Collection<{ slice: number; calls: number }[]>;

/** Counts a call against the last second of real time, unless the limit has been reached. */
export async function admitCall(
  tx: Transaction,
  recentCalls: RecentCalls,
  perSecond: number,
): Promise<boolean> {
  if (perSecond === 0) return true;
  const now = Math.floor(Date.now() / SLICE_MS);
  const stored = (await tx.records.get(recentCalls, tx.scopeId)) ?? [];
  const recent = stored.filter(({ slice }) => slice > now - SLICES);
  if (recent.reduce((sum, { calls }) => sum + calls, 0) >= perSecond) return false;
  const current = recent.find(({ slice }) => slice === now);
  if (current) current.calls++;
  else recent.push({ slice: now, calls: 1 });
  await tx.records.put(recentCalls, tx.scopeId, recent);
  return true;
}
