import { parseAmount, type Forgery, type HttpRequest, type Spec } from '../../src/core/index.js';
import type { CasinoCall } from './call.js';

/** Throws if the fields break the spec, unless the call is spoilt on purpose. */
export function holdToSpec(spec: Spec, title: string, call: CasinoCall, fields: object): void {
  const meantToBeValid = call.action === 'balance' || parseAmount(call.amount) !== undefined;
  const violation = meantToBeValid && !call.edits && spec.checkBody('callback', fields);
  if (violation) throw new Error(`A ${title} callback breaks its own spec: ${violation.message}`);
}

/** The fields to sign. An altered call was signed for another amount or, having none, for another player. */
export function fieldsToSign<Fields extends Record<string, unknown>>(
  fields: Fields,
  forgery: Forgery | undefined,
): Fields {
  if (forgery?.how !== 'altered') return fields;
  const name = 'amount' in fields ? 'amount' : 'player_id';
  return { ...fields, [name]: `1${String(fields[name])}` };
}

export function formPost(url: string, headers: Record<string, string>, body: string): HttpRequest {
  const type = 'application/x-www-form-urlencoded';
  return { method: 'POST', url, headers: { 'Content-Type': type, ...headers }, body };
}
