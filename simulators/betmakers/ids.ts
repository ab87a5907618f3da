import { createHash, randomUUID } from 'node:crypto';

export const likenesses = ['same-start', 'same-end'] as const;

const DIGITS = 4;
let issued = 0;

/**
 * A UUID of digits only, with a gap at its end or its start. Ids made from it are taken for one
 * another by a wallet that cuts them short, or passes them through a number.
 */
export function idPatternOf(seed: string, likeness: (typeof likenesses)[number]): string {
  const digits = BigInt(`0x1${createHash('sha256').update(seed).digest('hex')}`).toString();
  const uuid = digits.replace(/^.(.{7})(.{4})(.{3})(.{3})(.{12}).*/, '9$1-$2-4$3-8$4-$5');
  const gap = 'x'.repeat(DIGITS);
  return likeness === 'same-start' ? uuid.slice(0, -DIGITS) + gap : gap + uuid.slice(DIGITS);
}

/** BetMakers' ids are UUIDs. */
export function newId(pattern?: string): string {
  if (pattern === undefined) return randomUUID();
  return pattern.replace(/x+/, String(issued++ % 10 ** DIGITS).padStart(DIGITS, '0'));
}
