import { createHmac } from 'node:crypto';
import { buildPhpQuery, toPhpArray, type PhpArray } from './php-form.js';

export type SignedHeaders = Record<'X-Merchant-Id' | 'X-Timestamp' | 'X-Nonce', string>;

/** Only the top level is sorted: sorting the flat names would put list entry 10 before entry 2. */
export function canonicalString(form: PhpArray, headers: SignedHeaders): string {
  const merged = new Map([...form, ...toPhpArray(headers)]);
  return buildPhpQuery(new Map([...merged].sort(([a], [b]) => (a < b ? -1 : 1))));
}

export function sign(canonical: string, merchantKey: string): string {
  return createHmac('sha1', merchantKey).update(canonical).digest('hex');
}
