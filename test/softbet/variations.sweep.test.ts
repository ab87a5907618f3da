import { expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { findingsOf, playSuite } from '../support/play-suite.js';

const providers = ['softbet'];
const legal = variations
  .filter((variation) => variation.providers.includes('softbet'))
  .map(({ name }) => name);

test.each(legal)('the variation %s, with hooks', async (variation) => {
  const report = await playSuite({ providers, variation });
  expect(findingsOf(report)).toEqual([]);
  expect(report.summary.passed).toBeGreaterThan(3 * report.summary.skipped);
});

// That one knows no session but its own, so it needs the launch hook or a launched game.
test.each(legal.filter((name) => name !== 'own-sessions-only'))(
  'the variation %s, with no hooks',
  async (variation) => {
    const report = await playSuite({ providers, variation, hooks: false });
    expect(findingsOf(report)).toEqual([]);
    expect(report.notices).toEqual([]);
    expect(report.summary.passed).toBeGreaterThan(2 * report.summary.skipped);
  },
);
