import { timingSafeEqual } from 'node:crypto';

/** Compares in constant time. `timingSafeEqual` alone throws when the lengths differ. */
export function isSameSecret(presented: string | undefined, expected: string): boolean {
  if (presented === undefined) return false;
  const [left, right] = [Buffer.from(presented), Buffer.from(expected)];
  return left.length === right.length && timingSafeEqual(left, right);
}
