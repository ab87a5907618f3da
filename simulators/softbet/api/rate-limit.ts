import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { recentCalls } from '../state.js';
import { SoftBetRefusal } from './replies.js';

const SLICE_MS = 100;
const SLICES = 1000 / SLICE_MS;

/** Counts a call against the last second of real time, unless the limit has been reached. */
export async function limitRate(tx: Transaction, perSecond = 100): Promise<void> {
  if (perSecond === 0) return;
  const now = Math.floor(Date.now() / SLICE_MS);
  const stored = (await tx.records.get(recentCalls, tx.scopeId)) ?? [];
  const recent = stored.filter(({ slice }) => slice > now - SLICES);
  if (recent.reduce((sum, { calls }) => sum + calls, 0) >= perSecond) {
    throw new SoftBetRefusal(429, 'rate_limited', `This key may make ${perSecond} calls a second.`);
  }
  const current = recent.find(({ slice }) => slice === now);
  if (current) current.calls++;
  else recent.push({ slice: now, calls: 1 });
  await tx.records.put(recentCalls, tx.scopeId, recent);
}
