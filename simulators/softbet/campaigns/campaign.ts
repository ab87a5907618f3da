import type { Transaction } from '../../../src/core/index.js';
import { campaigns, type Campaign, type CampaignKind } from '../state.js';

/** The status that reconciling would give. */
export function trueStatus(campaign: Campaign, nowMs: number): Campaign['status'] {
  const { status, left, validUntilMs = Infinity } = campaign;
  if (status !== 'active') return status;
  if (left === 0) return 'consumed';
  return nowMs >= validUntilMs ? 'expired' : 'active';
}

/** Newest first; of one player, or of all. */
export async function listCampaigns(tx: Transaction, kind: CampaignKind, playerId?: string) {
  const listed = await tx.records.list(campaigns, { group: playerId, newestFirst: true });
  return listed
    .filter((campaign) => campaign.kind === kind)
    .sort((left, right) => right.createdAtMs - left.createdAtMs);
}

// Slotegrator's id for a grant is made from SoftBet's, so that either finds the record.
export function upstreamIdOf({ kind, id }: Campaign): string {
  return `${kind === 'free-spins' ? 'fs' : 'fv'}_${id.replaceAll('-', '')}`;
}

export async function findByUpstreamId(tx: Transaction, upstreamId: string) {
  const id = upstreamId.replace(/^f._(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const campaign = await tx.records.get(campaigns, id);
  return campaign && upstreamIdOf(campaign) === upstreamId ? campaign : undefined;
}
