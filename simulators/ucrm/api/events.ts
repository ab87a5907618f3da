import type { ApiRequest, Handler } from '../../../src/core/provider/api.js';
import type { Violation } from '../../../src/core/spec/spec.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { checkEvent } from '../events/check-event.js';
import { ingest } from '../events/ingest.js';
import { rules } from '../rules.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { idempotentReplies } from '../state.js';
import { textAt, type UcrmRequest } from './read-request.js';
import { breach, NOT_JSON } from './replies.js';

export const ingestEvent = idempotent(async ({ request, json }, tx) => {
  refuseIf(request, 'event', json === undefined ? NOT_JSON : checkEvent(json));
  return ingest(tx, json as ApiSchemas['EventEnvelope']);
});

export const ingestBatch = idempotent(async ({ request, json }, tx) => {
  refuseIf(
    request,
    'batch',
    json === undefined ? NOT_JSON : apiSpec.checkSchema('BatchEnvelope', json),
  );
  const ingested: ApiSchemas['BatchResult'][] = [];
  const scopes = new Map<string, Transaction>();
  for (const [index, event] of (json as ApiSchemas['BatchEnvelope']).events.entries()) {
    const playerId = textAt(event, 'external_id') ?? '';
    const own = scopes.get(playerId) ?? (await tx.forPlayer(playerId));
    scopes.set(playerId, own);

    const violation = checkEvent(event);
    if (!violation) {
      const { ingestion_id } = await ingest(own, event as ApiSchemas['EventEnvelope']);
      ingested.push({ ingestion_id, ok: true });
      continue;
    }
    ingested.push({ ingestion_id: null, ok: false, error: 'EVENT_INVALID' });
    const label = `${textAt(event, 'event') ?? 'An event'}, at ${index} in a batch`;
    const checks = [
      {
        rule: rules.eventValid,
        problem: `${label}, is invalid: ${sentence(violation)}`,
        advice: adviceOn(violation),
      },
    ];
    if (own.scopeId === tx.scopeId) request.checks.push(...checks);
    else {
      await own.journal.write({
        provider: 'ucrm',
        direction: 'note',
        operation: 'note',
        label,
        playerId,
        checks,
      });
    }
  }
  return { ingested };
});

/** Answers with `take`'s data, or with the first such reply if the request repeats its key. */
function idempotent(
  take: (input: UcrmRequest, tx: Transaction) => Promise<object>,
): Handler<UcrmRequest> {
  return async (input, tx) => {
    const { operationId, headers } = input.request;
    const given = headers['idempotency-key'];
    const key = given ? `${operationId} ${given}` : undefined;
    const first = key === undefined ? undefined : await tx.records.get(idempotentReplies, key);
    const data = first ?? (await take(input, tx));
    if (key !== undefined && !first) await tx.records.add(idempotentReplies, key, data);
    return { status: 202, json: { data } };
  };
}

function refuseIf(request: ApiRequest, noun: string, violation: Violation | undefined): void {
  if (violation) {
    throw breach(request, rules.eventValid, 422, `The ${noun} is invalid: ${sentence(violation)}`, {
      field: violation.field,
      advice: adviceOn(violation),
    });
  }
  request.checks.push({ rule: rules.eventValid });
}

function adviceOn({ field }: Violation): string | undefined {
  return /(amount|payout)$/.test(field)
    ? 'Send amounts as integers in the smallest unit.'
    : undefined;
}

function sentence({ message }: Violation): string {
  return /[.?]$/.test(message) ? message : `${message}.`;
}
