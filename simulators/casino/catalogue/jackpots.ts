import { exampleStudios } from './fixed-games.js';
import type { Studio } from './game.js';

export interface Jackpot {
  readonly name: string | null;
  readonly studio: Studio;
  readonly currency: 'EUR';
  /** In cents. */
  readonly amount: bigint;
}

const tiers = [
  { name: 'Daily', start: 100_000n, centsPerSecond: 3n, days: 1 },
  { name: 'Grand', start: 25_000_000n, centsPerSecond: 17n, days: 30 },
];

/** The pools at a given time. Each grows by the second, and starts again when its period ends. */
export function jackpots(nowMs: number): Jackpot[] {
  return exampleStudios.flatMap((studio, index) =>
    tiers.map(({ name, start, centsPerSecond, days }) => {
      const seconds = BigInt(Math.floor(nowMs / 1000) % (days * 86_400));
      const amount = (start + seconds * centsPerSecond) * BigInt(index + 1);
      // Some studios give a pool no name.
      const isNamed = studio !== exampleStudios.at(-1) || days > 1;
      return { name: isNamed ? `${studio.name} ${name}` : null, studio, currency: 'EUR', amount };
    }),
  );
}
