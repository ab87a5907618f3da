import type { Transaction } from '../../src/core/index.js';
import { applyEvent, isRecorded, recordDrift, saveGrant } from './life-cycle.js';
import type { ApiSchemas } from './specs.js';
import { grants, holds, webhooks } from './state.js';

type Webhook = ApiSchemas['BonusEvent'];
type Receipt = ApiSchemas['BonusEventReceipt'];

const MOST_HELD = 1000;

/** Takes a webhook once for each event id. Gives nothing if UCRM has not recorded its grant. */
export async function receiveWebhook(
  tx: Transaction,
  webhook: Webhook,
): Promise<Receipt | undefined> {
  const { event, event_id: eventId, grant_id: grantId, data } = webhook;
  const grant = await tx.records.get(grants, grantId);
  if (!grant) return undefined;

  const hold = await tx.records.get(holds, grant.playerId);
  if (hold?.events.includes(event) && hold.held.length < MOST_HELD) {
    await tx.records.put(holds, grant.playerId, { ...hold, held: [...hold.held, webhook] });
    return {
      received: true,
      applied: false,
      new_status: isRecorded(grant) ? grant.status : 'pending',
    };
  }

  if (grant.status === 'unavailable' || grant.status === 'rejected') {
    await recordDrift(tx, grant, { kind: 'orphaned', from: grant.status });
    await saveGrant(tx, { ...grant, status: 'orphaned' });
  }
  if (!isRecorded(grant)) return undefined;
  const seen = await tx.records.get(webhooks, eventId);
  if (seen?.received) {
    return { received: true, applied: false, new_status: grant.status, replay: true };
  }
  await tx.records.put(webhooks, eventId, { ...seen, eventId, event, grantId, received: true });
  const applied = applyEvent(grant, event, data);
  if (applied) await saveGrant(tx, grant);
  return { received: true, applied, new_status: grant.status };
}
