import {
  Refusal,
  type Handler,
  type Transaction,
  type Violation,
} from '../../../src/core/index.js';
import { withoutNulls } from '../../common/without-nulls.js';
import { checkEvent } from '../events/check-event.js';
import { ingest } from '../events/ingest.js';
import {
  blameInvalidEvent,
  witnessRefusedEvent,
  witnessReplay,
} from '../judging/witness-events.js';
import { rules } from '../rules.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { idempotentReplies } from '../state.js';
import { eventsIn, playersOf, textAt, type UcrmRequest } from './read-request.js';
import { failure, NOT_JSON } from './replies.js';

export const ingestEvent = idempotent(async (input, tx) => {
  const { json } = input;
  refuseIf(input, tx, 'event', json === undefined ? NOT_JSON : checkEvent(json));
  return ingest(tx, withoutNulls(json) as ApiSchemas['EventEnvelope']);
});

export const ingestBatch = idempotent(async (input, tx) => {
  const { request, json } = input;
  refuseIf(
    input,
    tx,
    'batch',
    json === undefined ? NOT_JSON : apiSpec.checkSchema('BatchEnvelope', json),
  );
  const ingested: ApiSchemas['BatchResult'][] = [];
  const scopes = new Map<string, Transaction>();
  for (const [index, event] of (json as ApiSchemas['BatchEnvelope']).events.entries()) {
    const playerId = playersOf([event])[0] ?? '';
    const own = scopes.get(playerId) ?? (await tx.forPlayer(playerId));
    scopes.set(playerId, own);

    const violation = checkEvent(event);
    if (!violation) {
      const { ingestion_id } = await ingest(
        own,
        withoutNulls(event) as ApiSchemas['EventEnvelope'],
      );
      ingested.push({ ingestion_id, ok: true });
      continue;
    }
    ingested.push({ ingestion_id: null, ok: false, error: 'EVENT_INVALID' });
    const label = `${textAt(event, 'event') ?? 'An event'}, at ${index} in a batch`;
    const checks = [
      blameInvalidEvent(event, violation, `${label}, is invalid: ${sentence(violation)}`),
    ];
    witnessRefusedEvent(own, event);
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
    if (first) await witnessReplay(tx, playersOf(eventsIn(input.json)));
    const data = first ?? (await take(input, tx));
    if (key !== undefined && !first) await tx.records.add(idempotentReplies, key, data);
    return { status: 202, json: { data } };
  };
}

function refuseIf(
  { request, json }: UcrmRequest,
  tx: Transaction,
  noun: string,
  violation: Violation | undefined,
): void {
  if (violation) {
    const problem = `The ${noun} is invalid: ${sentence(violation)}`;
    request.checks.push(blameInvalidEvent(json, violation, problem));
    witnessRefusedEvent(tx, json);
    const { field } = violation;
    throw new Refusal(failure(422, problem, field ? { field } : undefined));
  }
  request.checks.push({ rule: rules.eventValid });
}

function sentence({ message }: Violation): string {
  return /[.?]$/.test(message) ? message : `${message}.`;
}
