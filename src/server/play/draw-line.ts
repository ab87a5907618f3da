import { randomInt } from 'node:crypto';

const REELS = 5;
const SYMBOLS = 6;
const MULTIPLES_BY_MATCHED = new Map([
  [3, 2n],
  [4, 5n],
  [5, 20n],
]);

/** The symbols on the pay line, and the multiple of the stake that the run from the left pays. */
export function drawLine(wins = randomInt(4) === 0) {
  const luck = randomInt(20);
  const run = wins ? 3 + Number(luck < 5) + Number(luck < 1) : 1 + (luck % 2);
  const first = randomInt(SYMBOLS);
  const line = Array.from({ length: REELS }, (_, reel) =>
    reel < run ? first : (first + randomInt(1, SYMBOLS)) % SYMBOLS,
  );
  return { line, matched: wins ? run : 0, multiple: MULTIPLES_BY_MATCHED.get(run) ?? 0n };
}
