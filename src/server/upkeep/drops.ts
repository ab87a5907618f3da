import type { Transaction } from '../../core/sandbox/transaction.js';
import type { Collection } from '../../core/store/records.js';
import type { components } from '../../generated/control.js';

export type Drop = components['schemas']['Drop'];

/** What the retention has dropped from a sandbox, by kind. */
export const drops: Collection<Drop> = { name: 'core.drops', keepsAll: true };

export async function noteDrop(
  tx: Transaction,
  drop: Omit<Drop, 'lastAtMs'>,
): Promise<{ before: Drop | undefined; now: Drop }> {
  const before = await tx.records.get(drops, drop.what);
  const now = { ...drop, count: (before?.count ?? 0) + drop.count, lastAtMs: Date.now() };
  await tx.records.put(drops, drop.what, now);
  return { before, now };
}
