import {
  isObject,
  parseJsonAsText,
  type ApiRequest,
  type Subject,
  type Transaction,
} from '../../../src/core/index.js';
import { namedCampaign } from './named-campaign.js';
import { invalid, SoftBetRefusal } from './replies.js';

const MOST_FIELDS = 200;

export interface SoftBetRequest extends ApiRequest {
  /** What is signed: the query of a GET, or the body of a POST. */
  fields: Record<string, string>;
  /** The fields of a JSON body that are null, and so count as absent. */
  nullFields: string[];
}

export async function readRequest(
  request: ApiRequest,
  tx: Transaction,
): Promise<{ input: SoftBetRequest; subject: Subject }> {
  const sent = Object.entries(fieldsOf(request));
  const fields = Object.fromEntries(
    sent.filter((field): field is [string, string] => field[1] !== null),
  );
  const nullFields = sent.filter(([, value]) => value === null).map(([name]) => name);
  const playerId =
    request.pathParams.player_id ?? (await namedCampaign(tx, fields))?.playerId ?? fields.player_id;
  return { input: { fields, nullFields, ...request }, subject: { playerId } };
}

function fieldsOf(request: ApiRequest): Record<string, string | null> {
  const text = request.method === 'GET' ? request.query : request.body.toString();
  const isJson = request.method !== 'GET' && request.headers['content-type']?.includes('json');
  const fields =
    isJson && text !== '' ? jsonFields(text) : Object.fromEntries(new URLSearchParams(text));
  if (Object.keys(fields).length > MOST_FIELDS) {
    throw new SoftBetRefusal(
      400,
      'invalid_body',
      `A request may have ${MOST_FIELDS} fields at most.`,
    );
  }
  return fields;
}

function jsonFields(text: string): Record<string, string | null> {
  const body = parseJsonAsText(text);
  if (!isObject(body)) {
    throw new SoftBetRefusal(400, 'invalid_body', 'The body is not a JSON object.');
  }
  return Object.fromEntries(
    Object.entries(body).map(([name, value]) => {
      if (value === null) return [name, null];
      if (typeof value === 'string' || typeof value === 'boolean') return [name, String(value)];
      throw invalid(`${name} must be text, a number or a boolean.`, name);
    }),
  );
}
