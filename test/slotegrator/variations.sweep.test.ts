import { expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { findingsOf, playSuite, skippedIn } from '../support/play-suite.js';

const providers = ['slotegrator'];
const legal = variations
  .filter((variation) => variation.providers.includes('slotegrator'))
  .map(({ name }) => name);

// That one knows no session but its own, so it needs the launch hook or a launched game.
const setups = legal.flatMap((variation) =>
  variation === 'own-sessions-only'
    ? [{ variation }]
    : [{ variation }, { variation, hooks: false }],
);
test.for(setups)('%j', async (setup) => {
  const report = await playSuite({ providers, ...setup });
  expect([...findingsOf(report), ...report.notices]).toEqual([]);
  expect(report.summary.passed).toBeGreaterThan(5 * report.summary.skipped);
});

test('the reference wallet passes every scenario, with the opt-in fields too', async () => {
  const config = { slotegrator: { sendDateTime: true, sendRetryCount: true } };
  const report = await playSuite({ providers, config });
  expect([...findingsOf(report), ...skippedIn(report)]).toEqual([]);
});
