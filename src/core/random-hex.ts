import { randomFillSync } from 'node:crypto';

// A call takes several ids, and the generator costs little more for many bytes than for a few.
const pool = Buffer.alloc(4096);
let used = pool.length;

/** So many random bytes, in hex. */
export function randomHex(bytes: number): string {
  if (used + bytes > pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  return pool.toString('hex', used, (used += bytes));
}
