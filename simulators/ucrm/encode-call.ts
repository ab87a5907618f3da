import { stringify } from 'lossless-json';
import {
  credentialHeader,
  editFields,
  headersToSign,
  timestampFor,
  type Edits,
  type Forgery,
  type HttpRequest,
  type Sandbox,
  type Sending,
} from '../../src/core/index.js';
import type { CancelCall, GrantCall, UcrmCall } from './call.js';
import { settings } from './settings.js';
import { sign } from './signing.js';
import { walletSpec } from './specs.js';

export const operations = { grant: 'grantBonus', cancel: 'cancelBonus', status: 'getBonus' };

export function encodeCall(call: UcrmCall, { scope, forgery }: Sending): HttpRequest {
  const isQuery = call.action === 'status';
  // By way of UTF-8, as encodeURIComponent throws on half of a surrogate pair.
  const last = isQuery ? encodeURIComponent(Buffer.from(call.bonusId).toString()) : call.action;
  const body = isQuery ? '' : bodyOf(call);
  if (!call.forgesToken) return signedRequest(scope.sandbox, last, body, forgery, call.edits);
  const request = signedRequest(scope.sandbox, last, body, undefined, call.edits);
  const { Authorization: token = '', ...others } = request.headers;
  return {
    ...request,
    headers: { ...others, ...credentialHeader('Authorization', token, forgery) },
  };
}

/** A request to `/v1/bonuses/<last>`. With no body it is a query. */
export function signedRequest(
  sandbox: Sandbox,
  last: string,
  body: string,
  forgery?: Forgery,
  edits?: Edits,
): HttpRequest {
  const { walletUrl, secret, adapterToken } = settings.of(sandbox);
  const isQuery = body === '' && edits?.rawBody === undefined;
  const url = new URL(walletUrl);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/v1/bonuses/${last}`;

  const stamp = headersToSign({ 'X-UCRM-Timestamp': timestampFor(forgery) }, edits);
  const timestamp = stamp['X-UCRM-Timestamp'];
  const signed = forgery?.how === 'altered' ? originalOf(body) : body;
  return {
    method: isQuery ? 'GET' : 'POST',
    url: url.href,
    headers: {
      ...(!isQuery && { 'Content-Type': 'application/json' }),
      ...(adapterToken !== undefined && { Authorization: `Bearer ${adapterToken}` }),
      ...stamp,
      ...credentialHeader('X-UCRM-Signature', sign(timestamp, signed, secret), forgery),
    },
    body,
  };
}

function bodyOf(call: GrantCall | CancelCall): string {
  if (call.edits?.rawBody !== undefined) return call.edits.rawBody;
  const violation = walletSpec.checkBody(operations[call.action], call.body);
  if (violation) throw new Error(`A UCRM call breaks its own spec: ${violation.message}`);
  const fields = editFields(call.body, call);
  const json = call.oddJson ? oddJson(fields) : (stringify(fields) ?? '');
  const rawAmount = call.action === 'grant' ? call.rawAmount : undefined;
  if (rawAmount === undefined) return json;
  return json.replace(
    /("amount_subunit"\s*:\s*)[\d.e+]+/,
    (_match, key: string) => key + rawAmount,
  );
}

/** The same value in a spelling that no serialiser would give back. */
function oddJson(value: object): string {
  const spaced = (stringify(value, null, 3) ?? '').replace(/^(\s*"\w+"):/gm, '$1 :\t');
  return ` ${spaced.replaceAll('/', '\\/')}\r\n`;
}

/** What an altered call was signed for: another amount or, having none, other content. */
function originalOf(body: string): string {
  const other = body.replace(/("amount_subunit"\s*:\s*|"reason"\s*:\s*")/, '$11');
  return other === body ? '{"altered":true}' : other;
}
