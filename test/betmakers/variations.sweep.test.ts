import { expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { findingsOf, playSuite, skippedIn } from '../support/play-suite.js';

const providers = ['betmakers'];
const legal = variations
  .filter((one) => one.providers.includes('betmakers'))
  .map(({ name }) => name);
const needingHooks = [
  'balances-kept-apart',
  'bonus-bet',
  'bonus-bet-refunded',
  'bonus-credits-and-debits',
  'expired-session',
  'foreign-token',
  'locked-player',
].map((name) => `betmakers/${name}`);

test.each(legal)('the variation %s, with hooks', async (variation) => {
  const report = await playSuite({ providers, variation });
  expect(findingsOf(report)).toEqual([]);
  expect(report.summary.skipped).toBe(variation === 'required-hooks-only' ? 2 : 0);
});

test.each(['cautious', 'lenient'])('the variation %s, probed', async (variation) => {
  const players = ['p_1', 'p_2'].map((id) => ({ id, currency: 'EUR', token: 'test-token' }));
  const report = await playSuite({ providers, variation, hooks: false, config: { players } });
  expect(findingsOf(report)).toEqual([]);
  expect(report.notices).toEqual([]);
  expect(skippedIn(report)).toEqual(needingHooks);
});
