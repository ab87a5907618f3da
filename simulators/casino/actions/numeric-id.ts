import { createHash } from 'node:crypto';

// Each is beyond 2^53. The first still fits a 64-bit integer, and the last is zero as a float.
const FORMS = {
  int64: { start: '8', length: 19 },
  digits: { start: '9', length: 32 },
  exponent: { start: '0e', length: 32 },
};
const SERIAL = /^\d{1,2}$/;

export const idForms = ['int64', 'digits', 'exponent'] as const;

/** An id that reads as a number. Within one `prefix`, the names 0 to 99 differ in their last digits only. */
export function numericId(form: (typeof idForms)[number], prefix: string, name: string): string {
  const { start, length } = FORMS[form];
  const serial = SERIAL.test(name) ? name : '';
  const seed = `${prefix} ${serial === '' ? name : String(serial.length)}`;
  const digits = BigInt(`0x${createHash('sha256').update(seed).digest('hex')}`).toString();
  return start + (digits + serial).slice(start.length - length);
}
