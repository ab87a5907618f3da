import {
  isObject,
  parseJson,
  type ApiRequest,
  type Subject,
  type Transaction,
} from '../../../src/core/index.js';
import { withoutNulls } from '../../common/without-nulls.js';
import { bonusOwners, grants, type Grant } from '../state.js';
import { understandWebhook } from '../understand-webhook.js';
import { subjectOfBatch } from './batch-subject.js';

const MOST_NAMES = 100;
const LONGEST_NAME = 255;
const PLAYER_KEYS = ['external_id', 'externalId', 'player_external_id', 'player_id', 'user_id'];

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
  if (request.operationId === 'receiveBonusEvent') {
    return readWebhook({ request, json: withoutNulls(json, 'data') }, tx);
  }
  if (request.operationId === 'receiveKycEvent') {
    const subject = {
      playerId: textAt(json, 'player_external_id'),
      events: textsAt([json], 'event'),
    };
    return { input: { request, json: withoutNulls(json, 'data') }, subject };
  }
  if (request.operationId === 'identifyPlayer') {
    const subject = { playerId: textAt(json, 'external_id') };
    return { input: { request, json: withoutNulls(json, 'traits') }, subject };
  }
  const input = { request, json };
  if (request.operationId === 'ingestEvent') {
    return {
      input,
      subject: { playerId: playersOf(eventsIn(json))[0], events: textsAt([json], 'event') },
    };
  }

  const batch = eventsIn(json);
  const playerId = await subjectOfBatch(tx, playersOf(batch));
  return { input, subject: { playerId, events: textsAt(batch, 'event') } };
}

async function readWebhook(input: UcrmRequest, tx: Transaction) {
  const { json } = input;
  const find = async (id?: string) => (id === undefined ? undefined : tx.records.get(grants, id));
  const { grantId, bonusId = '' } = understandWebhook(json);
  const grant = (await find(grantId)) ?? (await find(await tx.records.get(bonusOwners, bonusId)));
  // A late webhook must not land in the next scenario that uses the player.
  const isCurrent = grant && (await tx.forPlayer(grant.playerId)).scopeId === grant.scopeId;
  const subject = {
    playerId: isCurrent ? grant.playerId : undefined,
    events: textsAt([json], 'event'),
  };
  return { input: { ...input, grant }, subject };
}

/** The events in a request, even if it has put them in the wrong shape for its route. */
export function eventsIn(json: unknown): unknown[] {
  const list = isObject(json) ? json.events : json;
  return Array.isArray(list) ? list : [json];
}

/** Whom events are about, even if they say so under a wrong key. */
export function playersOf(events: unknown[]): string[] {
  const ids = events.slice(0, MOST_NAMES).flatMap((event) => {
    const key = PLAYER_KEYS.find((one) => textAt(event, one) !== undefined);
    return textAt(event, key ?? '') ?? [];
  });
  return [...new Set(ids)];
}

export function textAt(value: unknown, field: string): string | undefined {
  const text = isObject(value) ? value[field] : undefined;
  return typeof text === 'string' && text.length <= LONGEST_NAME ? text : undefined;
}

function textsAt(values: unknown[], field: string): string[] {
  return [...new Set(values.slice(0, MOST_NAMES).flatMap((value) => textAt(value, field) ?? []))];
}
