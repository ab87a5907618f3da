import type { Violation } from '../../../src/core/index.js';
import { apiSpec, type ApiSchemas } from '../specs.js';

const E164 = /^\+[1-9]\d{6,14}$/;
const addressPatterns = new Map([
  ['btc', /^((bc|tb)1[a-z0-9]{8,87}|[123mn][1-9A-HJ-NP-Za-km-z]{25,34})$/i],
  ['eth', /^0x[0-9a-f]{40}$/i],
]);

export function normalPhone(phone: string): string {
  return phone.replace(/[ ().-]/g, '');
}

export function checkIdentification(value: unknown): Violation | undefined {
  const violation = apiSpec.checkSchema('Identification', value);
  if (violation) return violation;
  const { external_id, anonymous_id, traits = {} } = value as ApiSchemas['Identification'];
  const { phone, wallet } = traits;
  if (!external_id && !anonymous_id && Object.keys(traits).length === 0) {
    return { field: '', message: 'it needs an external_id, an anonymous_id or a trait' };
  }
  if (phone && !E164.test(normalPhone(phone))) {
    return { field: 'traits.phone', message: 'traits.phone must be in E.164, as +35620000042 is' };
  }
  if (wallet && addressPatterns.get(wallet.network.toLowerCase())?.test(wallet.address) === false) {
    const field = 'traits.wallet.address';
    return { field, message: `${field} is not an address on ${wallet.network}` };
  }
  return undefined;
}
