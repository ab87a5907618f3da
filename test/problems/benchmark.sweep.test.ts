import { expect, test } from 'vitest';
import { measure } from '../../bench/problems/measure.js';
import { drawSets } from '../../bench/problems/score.js';

// Defects of one provider, which share its calls and so have every chance to hide one another.
const DEFECTS = [
  'refund-replay-applied',
  'hold-accounting',
  'cash-bonus-mixed',
  'clawback-lost',
  'stake-not-blocked',
  'zero-refused',
  'wrong-replay-answer',
  'success-flag-missing',
  'player-token-unchecked',
  'double-reversal',
];

test('a seeded part of the benchmark: five defects give five problems, alone and together', async () => {
  const sets = drawSets(DEFECTS, 1, 5, 1);
  expect(await measure({ seed: 1, provider: 'betmakers', alone: [], sets })).toEqual({
    clear: [5, 5],
    shown: [5, 5],
    spurious: [0, 5],
  });
}, 300_000);
