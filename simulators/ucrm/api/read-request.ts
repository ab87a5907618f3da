import { listFaults } from '../../../src/core/faults/standing-faults.js';
import { isObject, parseJson } from '../../../src/core/http/parse-json.js';
import type { ApiRequest, Subject } from '../../../src/core/provider/api.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { bonusOwners, grants, type Grant } from '../state.js';

const MOST_NAMES = 100;
const LONGEST_NAME = 255;

export interface UcrmRequest {
  request: ApiRequest;
  /** Undefined if the body is not JSON. */
  json: unknown;
  /** The grant that a webhook is about, whether or not it names it rightly. */
  grant?: Grant;
}

export async function readRequest(
  request: ApiRequest,
  tx: Transaction,
): Promise<{ input: UcrmRequest; subject: Subject }> {
  const json = parseJson(request.body.toString());
  if (request.operationId === 'receiveBonusEvent') return readWebhook({ request, json }, tx);
  const input = { request, json };
  if (request.operationId === 'ingestEvent') {
    return {
      input,
      subject: { playerId: textAt(json, 'external_id'), events: textsAt([json], 'event') },
    };
  }

  const batch: unknown[] = isObject(json) && Array.isArray(json.events) ? json.events : [];
  const playerIds = textsAt(batch, 'external_id');
  // A batch of several players is no one scenario's, but meets a fault that is set for one of them.
  const faults = playerIds.length > 1 ? await listFaults(tx) : undefined;
  const playerId = playerIds.find((id) => faults?.some((fault) => fault.playerId === id) ?? true);
  return { input, subject: { playerId, events: textsAt(batch, 'event') } };
}

async function readWebhook(input: UcrmRequest, tx: Transaction) {
  const { json } = input;
  const find = async (id?: string) => (id === undefined ? undefined : tx.records.get(grants, id));
  const grant =
    (await find(textAt(json, 'grant_id'))) ??
    (await find(await tx.records.get(bonusOwners, textAt(json, 'platform_bonus_id') ?? '')));
  // A late webhook must not land in the next scenario that uses the player.
  const isCurrent = grant && (await tx.forPlayer(grant.playerId)).scopeId === grant.scopeId;
  const subject = {
    playerId: isCurrent ? grant.playerId : undefined,
    events: textsAt([json], 'event'),
  };
  return { input: { ...input, grant }, subject };
}

export function textAt(value: unknown, field: string): string | undefined {
  const text = isObject(value) ? value[field] : undefined;
  return typeof text === 'string' && text.length <= LONGEST_NAME ? text : undefined;
}

function textsAt(values: unknown[], field: string): string[] {
  return [...new Set(values.slice(0, MOST_NAMES).flatMap((value) => textAt(value, field) ?? []))];
}
