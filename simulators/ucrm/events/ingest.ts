import { timeOrderedUuid, type Transaction } from '../../../src/core/index.js';
import type { ApiSchemas } from '../specs.js';
import { events, players } from '../state.js';
import { enrich } from './enrich.js';
import { matchDeposit } from './match-deposit.js';

const GAME_CATEGORIES: unknown[] = ['slots', 'live', 'table', 'crash', 'dice', 'sports', 'other'];

/** Stores a valid event, in its player's scope, and does what follows from it. */
export async function ingest(
  tx: Transaction,
  sent: ApiSchemas['EventEnvelope'],
): Promise<ApiSchemas['Receipt']> {
  const { event, external_id, anonymous_id, timestamp, context } = sent;
  let { properties } = sent;
  const category = properties?.game_category ?? 'other';
  if (!GAME_CATEGORIES.includes(category) && !event.startsWith('custom_')) {
    properties = { ...properties, game_category: 'other' };
  }

  const receipt = {
    ingestion_id: timeOrderedUuid(),
    received_at: new Date(tx.nowMs).toISOString(),
  };
  await tx.records.put(events, receipt.ingestion_id, {
    event,
    external_id,
    anonymous_id,
    timestamp,
    properties,
    context,
    scopeId: tx.scopeId,
    ...receipt,
    ...enrich(tx.sandbox, properties),
  });

  await tx.records.update(players, external_id, (known) => ({
    externalId: external_id,
    anonymousId: anonymous_id ?? known?.anonymousId,
    firstSeenAt: known?.firstSeenAt ?? receipt.received_at,
    lastSeenAt: receipt.received_at,
    eventCount: (known?.eventCount ?? 0) + 1,
  }));

  if (event === 'deposit_confirmed') {
    await matchDeposit(tx, external_id, properties as ApiSchemas['DepositEvent']['properties']);
  }
  return receipt;
}
