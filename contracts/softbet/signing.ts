import { randomBytes } from 'node:crypto';
import { canonicalString, sign, type Recipe } from '../../simulators/softbet/signing.js';
import { timestampFor } from '../../src/core/faults/forge.js';
import { isObject } from '../../src/core/http/parse-json.js';
import { parseJsonAsText } from '../../src/core/http/parse-json-as-text.js';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import { hexDigits, spelt, unixSeconds } from '../matchers.js';
import { paramsOf, withHeaders } from '../request-parts.js';

export const signedHeaders = (apiKey: string) => ({
  'X-API-Key': spelt(apiKey, /^bc_live_[0-9a-f]{8}.*$/),
  'X-Timestamp': unixSeconds,
  'X-Nonce': spelt('0123456789abcdef', /^.{8,32}$/),
  'X-Sign': hexDigits(40),
});

export function signed(
  request: HttpRequest,
  apiKey: string,
  secret: string,
  recipe?: Recipe,
): HttpRequest {
  const timestamp = timestampFor(undefined);
  const nonce = randomBytes(12).toString('hex');
  const covered = { 'X-API-Key': apiKey, 'X-Timestamp': timestamp, 'X-Nonce': nonce };
  const signature = sign(canonicalString({ ...fieldsOf(request), ...covered }, recipe), secret);
  return withHeaders(request, { ...covered, 'X-Sign': signature });
}

function fieldsOf(request: HttpRequest): Record<string, string> {
  const json = parseJsonAsText(request.body);
  if (!isObject(json)) return Object.fromEntries(new URLSearchParams(paramsOf(request)));
  return Object.fromEntries(Object.entries(json).map(([name, value]) => [name, String(value)]));
}
