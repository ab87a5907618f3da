import { timingSafeEqual } from 'node:crypto';

/** Compares a credential without telling, by the time taken, how much of it is right. */
export function sameText(left: string, right: string): boolean {
  const [one, other] = [Buffer.from(left), Buffer.from(right)];
  return one.length === other.length && timingSafeEqual(one, other);
}
