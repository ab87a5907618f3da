import { createHmac } from 'node:crypto';
import { encodeForm } from '../http/encode-form.js';

/** Signs a call's fields, merged with its `X-Merchant-Id`, `X-Timestamp` and `X-Nonce` headers. */
export function signSlotegrator(signed: Record<string, string>, merchantKey: string): string {
  // Slotegrator signs with PHP's encoder, which unlike most escapes the tilde.
  const canonical = encodeForm(sortForSigning(signed)).replaceAll('~', '%7E');
  return createHmac('sha1', merchantKey).update(canonical).digest('hex');
}

/** Only top-level names are sorted: the entries of a list keep the order that they came in. */
export function sortForSigning(signed: Record<string, string>): [string, string][] {
  return Object.entries(signed).sort(([left], [right]) => {
    const [leftName, rightName] = [topLevel(left), topLevel(right)];
    return leftName === rightName ? 0 : leftName < rightName ? -1 : 1;
  });
}

/** The part of `rollback_transactions[0][amount]` before its brackets. */
export function topLevel(name: string): string {
  return name.replace(/\[.*/s, '');
}
