import type { ApiRequest, Subject, Transaction } from '../../../src/core/index.js';
import { isOfferedCurrency } from '../../casino/is-offered-currency.js';
import { parsePhpForm, toFields, type PhpArray } from '../php-form.js';
import { settings } from '../settings.js';
import { apiSpec } from '../specs.js';
import { campaigns, sessions, vouchers } from '../state.js';
import { refusal } from './replies.js';

/** What a JSON client sends for a call that has no parameters. */
const NO_PARAMETERS = /^(\{\s*\}|\[\s*\]|null)?$/;
const PLAIN_AMOUNT = /^\d{1,18}(\.\d{1,8})?$/;

export interface SlotegratorRequest extends ApiRequest {
  /** What is signed: the query of a GET, or the body of a POST. */
  form: PhpArray;
}

export async function readRequest(
  request: ApiRequest,
  tx: Transaction,
): Promise<{ input: SlotegratorRequest; subject: Subject }> {
  const form = formOf(request);
  // A fault that is set for the route meets it under either name.
  const events = request.operationId === 'listGamesIndex' ? ['listGames'] : undefined;
  return { input: { ...request, form }, subject: { playerId: await playerIn(form, tx), events } };
}

function formOf({ method, query, body, headers }: ApiRequest): PhpArray {
  if (method === 'GET') return parsePhpForm(query);
  const text = body.toString();
  const type = headers['content-type']?.toLowerCase();
  if (type?.startsWith('application/x-www-form-urlencoded')) return parsePhpForm(text);
  if (NO_PARAMETERS.test(text.trim())) return parsePhpForm('');
  throw refusal(415, 'Send the body as application/x-www-form-urlencoded.');
}

/** An amount that was sent as a double, as decimal text. A double's noise is rounded off. */
export function decimalOf(field: string, sent: string): string {
  if (PLAIN_AMOUNT.test(sent)) return sent;
  const rounded = Number(sent)
    .toFixed(8)
    .replace(/\.?0+$/, '');
  if (PLAIN_AMOUNT.test(rounded)) return rounded;
  throw refusal(422, `${field} must not be negative, or have more than 18 digits.`);
}

/** The request's parameters, which are refused unless they are as the spec says. */
export function paramsOf(
  { method, operationId, form }: SlotegratorRequest,
  tx: Transaction,
): unknown {
  // Forms send the boxes that were left empty.
  const fields = Object.fromEntries(
    Object.entries(toFields(form)).filter(([, value]) => value !== ''),
  );
  const violation =
    method === 'GET'
      ? apiSpec.checkQuery(operationId, fields)
      : apiSpec.checkForm(operationId, fields);
  if (violation) throw refusal(422, `${violation.message}.`);
  const { currency } = fields;
  const { allowances } = settings.of(tx.sandbox);
  if (typeof currency === 'string' && !isOfferedCurrency(tx, currency, allowances)) {
    throw refusal(422, `currency ${currency} is not known. Add it to slotegrator.allowances.`);
  }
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
