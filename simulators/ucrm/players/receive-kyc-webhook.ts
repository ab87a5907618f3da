import type { Transaction } from '../../../src/core/index.js';
import type { ApiSchemas } from '../specs.js';
import { kycWebhooks, verifications } from '../state.js';

type Webhook = ApiSchemas['KycWebhook'];
type Status = ApiSchemas['KycStatus'];

export const kycSteps: Record<Webhook['event'], { from: Status[]; to: Status }> = {
  'kyc.submitted': { from: ['none', 'pending', 'rejected', 'expired'], to: 'pending' },
  'kyc.approved': { from: ['pending'], to: 'verified' },
  'kyc.rejected': { from: ['pending'], to: 'rejected' },
  'kyc.expired': { from: ['verified'], to: 'expired' },
  'kyc.level_upgraded': { from: ['pending', 'verified'], to: 'pending' },
};

/** Takes a webhook once for each event id, and applies it if it can follow the player's status. */
export async function receiveKycWebhook(
  tx: Transaction,
  { event, event_id: eventId, player_external_id: playerId, level, data }: Webhook,
): Promise<ApiSchemas['KycReceipt']> {
  const current = await tx.records.get(verifications, playerId);
  const status = current?.status ?? 'none';
  const unchanged = { received: true, applied: false, new_status: status } as const;
  if (!(await tx.records.add(kycWebhooks, eventId, event))) return { ...unchanged, replay: true };
  const { from, to } = kycSteps[event];
  const isForAnotherLevel = event === 'kyc.submitted' && String(level) !== String(current?.level);
  if (!from.includes(status) && !isForAnotherLevel) return unchanged;
  await tx.records.put(verifications, playerId, { playerId, status: to, level, data });
  return { received: true, applied: true, new_status: to };
}
