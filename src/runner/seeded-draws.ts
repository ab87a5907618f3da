import { createHash } from 'node:crypto';

/** Gives whole numbers below a bound: the same ones for the same seed and name. */
export function seededDraws(seed: number, name: string): (bound: bigint) => bigint {
  let drawn = 0;
  return (bound) =>
    BigInt(`0x${createHash('sha256').update(`${seed} ${name} ${drawn++}`).digest('hex')}`) % bound;
}
