import type { ApiRequest, Subject } from '../../../src/core/provider/api.js';
import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import { parsePhpForm, toFields, type PhpArray } from '../php-form.js';
import { apiSpec } from '../specs.js';
import { campaigns, sessions, vouchers } from '../state.js';
import { refusal } from './replies.js';

export interface SlotegratorRequest extends ApiRequest {
  /** What is signed: the query of a GET, or the body of a POST. */
  form: PhpArray;
}

export async function readRequest(
  request: ApiRequest,
  tx: Transaction,
): Promise<{ input: SlotegratorRequest; subject: Subject }> {
  const { method, query, body, headers } = request;
  const type = headers['content-type']?.toLowerCase();
  if (
    method !== 'GET' &&
    body.length > 0 &&
    !type?.startsWith('application/x-www-form-urlencoded')
  ) {
    throw refusal(415, 'Send the body as application/x-www-form-urlencoded.');
  }
  const form = parsePhpForm(method === 'GET' ? query : body.toString());
  return { input: { ...request, form }, subject: { playerId: await playerIn(form, tx) } };
}

/** The request's parameters, which are refused unless they are as the spec says. */
export function paramsOf({ method, operationId, form }: SlotegratorRequest): unknown {
  const fields = toFields(form);
  const violation =
    method === 'GET'
      ? apiSpec.checkQuery(operationId, fields)
      : apiSpec.checkForm(operationId, fields);
  if (violation) throw refusal(422, `${violation.message}.`);
  return fields;
}

async function playerIn(form: PhpArray, { records }: Transaction): Promise<string | undefined> {
  const { player_id, freespin_id, voucher_id, session_id } = toFields(form);
  if (typeof player_id === 'string') return player_id;
  let about: { playerId: string } | undefined;
  if (typeof freespin_id === 'string') about = await records.get(campaigns, freespin_id);
  else if (typeof voucher_id === 'string') about = await records.get(vouchers, voucher_id);
  else if (typeof session_id === 'string') about = await records.get(sessions, session_id);
  return about?.playerId;
}
