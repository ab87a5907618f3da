import type { Transaction } from '../../src/core/index.js';
import type { ApiSchemas, WalletSchemas } from './specs.js';
import {
  bonusOwners,
  drift,
  grants,
  openGrants,
  type Drift,
  type Grant,
  type WebhookName,
} from './state.js';
import type { BonusStatus, Shown } from './bonus-status.js';
import { addSubunits } from './subunits.js';

export const statusAfter: Record<WebhookName, BonusStatus> = {
  'bonus.credited': 'active',
  'bonus.wagered': 'active',
  'bonus.completed': 'completed',
  'bonus.expired': 'expired',
  'bonus.cancelled': 'cancelled',
  'bonus.forfeited': 'forfeited',
};

export function isOpen(status: Grant['status'] | undefined): boolean {
  return status === 'pending' || status === 'active';
}

export function hasEnded(status: Grant['status'] | undefined): boolean {
  return ['completed', 'expired', 'cancelled', 'forfeited'].includes(status ?? '');
}

export function isRecorded(grant: Grant): grant is Grant & { status: BonusStatus } {
  return isOpen(grant.status) || hasEnded(grant.status);
}

/** The one path by which webhooks, real or replayed, change a grant. Says whether this one did. */
export function applyEvent(
  grant: Grant,
  event: WebhookName,
  data: ApiSchemas['BonusEventData'] = {},
): boolean {
  if (!isOpen(grant.status)) return false;
  const { totals } = grant;
  grant.status = statusAfter[event];
  if (event === 'bonus.wagered') {
    totals.wagered = addSubunits(totals.wagered, data.wagered_amount_subunit);
    totals.progress = addSubunits(totals.progress, data.weighted_progress_subunit);
  } else if (event === 'bonus.completed') {
    takeTotals(grant, data);
  } else if (hasEnded(grant.status)) grant.reason = data.reason;
  return true;
}

type Totals = Omit<WalletSchemas['BonusState'], 'status'>;

/** The wallet's own totals take the place of those that UCRM has added up. */
export function takeTotals({ totals }: Grant, from: Totals): void {
  const digits = (given: number | undefined, kept: string) =>
    given === undefined ? kept : addSubunits('0', given);
  totals.progress = digits(from.wagering_progress_subunit, totals.progress);
  totals.wagered = digits(from.total_wagered_subunit ?? from.total_wagered, totals.wagered);
  totals.won = digits(from.total_won_from_bonus_subunit, totals.won);
}

/** Notes a status that the wallet has shown, unless it has shown a later one. */
export function witnessStatus({ witness }: Grant, shown: Shown): void {
  const before = witness.shown?.status;
  if (hasEnded(before) || (before === 'active' && !hasEnded(shown.status))) return;
  witness.shown = shown;
}

/** An orphan's bonus is known only from its webhooks. */
export function bonusIdOf({ platformBonusId, witness }: Grant): string | undefined {
  return platformBonusId ?? witness.bonusId;
}

export async function witnessBonusId(tx: Transaction, grant: Grant, bonusId: string) {
  if (grant.witness.bonusId !== undefined) return;
  grant.witness.bonusId = bonusId;
  await tx.records.put(bonusOwners, bonusId, grant.id);
}

export async function saveGrant(tx: Transaction, grant: Grant): Promise<void> {
  await tx.records.put(grants, grant.id, grant);
  if (hasEnded(grant.status)) await tx.records.delete(openGrants, grant.id);
}

/** Keeps what the operator should look into: the latest entry of each kind for a grant. */
export async function recordDrift(
  tx: Transaction,
  { id: grantId, playerId }: Grant,
  entry: Pick<Drift, 'kind' | 'from' | 'to'>,
): Promise<void> {
  const record = { grantId, playerId, atMs: tx.nowMs, ...entry };
  await tx.records.put(drift, `${grantId} ${entry.kind}`, record);
  const change = entry.to === undefined ? '' : `, from ${entry.from} to ${entry.to}`;
  const label = `drift of grant ${grantId}: ${entry.kind}${change}`;
  const note = { provider: 'ucrm', direction: 'note', operation: 'drift' } as const;
  await tx.journal.write({ ...note, label, playerId, checks: [] });
}
