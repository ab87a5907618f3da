import type { SeededRandom } from '../../core/provider/moves.js';

const TEXTS = ['a b', 'a+b&c=d', '%20/?#', "*!'()", '~', '"\\<>', 'Zoë', 'Игрок', '🎰'] as const;

// Capitals and underscores sort differently in byte order than in a dictionary's.
const FIELD_NAMES = ['note', 'Zone', 'a_b', 'aB'] as const;

// Within a family, names differ only in what a careless column or comparison loses.
const FAMILIES: [(index: number) => string, ...((index: number) => string)[]] = [
  (index) => index.toString(2).padStart(6, '0').replaceAll('0', 'a').replaceAll('1', 'A'),
  (index) => `${'0'.repeat(index % 4)}${Math.floor(index / 4) + 1}`,
  (index) => String(index).padStart(40, '0'),
  (index) => `0e${index}`,
];

export function drawText(random: SeededRandom): string {
  return random.pick(TEXTS);
}

export function drawExtra(random: SeededRandom): Record<string, string> {
  const field = () =>
    [random.pick(FIELD_NAMES), random.pick(['x', '0.10', '', drawText(random)])] as const;
  return Object.fromEntries(Array.from({ length: random.between(1, 3) }, field));
}

/** Gives names that are all different, and all much alike. */
export function labelMaker(random: SeededRandom): () => string {
  const family = random.pick(FAMILIES);
  let made = 0;
  return () => family(made++);
}
