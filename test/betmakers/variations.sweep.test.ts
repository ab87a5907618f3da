import { expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { findingsOf, playSuite, skippedIn } from '../support/play-suite.js';

const providers = ['betmakers'];
const legal = variations
  .filter((one) => one.providers.includes('betmakers'))
  .map(({ name }) => name);
/** What a variation may keep scenarios from, as it shows in the reason. */
const obstacles = {
  'required-hooks-only': /hook/,
  'stake-limit': /outside the wallet's limits/,
  'sports-limits-unnamed': /outside the wallet's limits|either a win limit or a bug/,
};

/** The reasons for skips, less that of tokens which live too long to be waited for. */
const reasonsIn = ({ scenarios }) =>
  scenarios
    .filter(({ id, status }) => status === 'skipped' && id !== 'betmakers/expired-token')
    .map(({ reason }) => reason);

test.each(legal)('the variation %s, with hooks', async (variation) => {
  const report = await playSuite({ providers, variation });
  expect(findingsOf(report)).toEqual([]);
  expect(reasonsIn(report).filter((reason) => !obstacles[variation]?.test(reason))).toEqual([]);
  expect(report.summary.passed).toBeGreaterThan(8 * report.summary.skipped);
});

test.each(['cautious', 'lenient'])('the variation %s, probed', async (variation) => {
  const players = ['p_1', 'p_2'].map((id) => ({ id, currency: 'EUR', token: 'test-token' }));
  const report = await playSuite({ providers, variation, hooks: false, config: { players } });
  expect(findingsOf(report)).toEqual([]);
  expect(report.notices).toEqual([]);
  expect(reasonsIn(report).filter((reason) => !reason.includes('hooks'))).toEqual([]);
});

test('probing a wallet that gets every confirm wrong takes under twice the calls', async () => {
  const callsWith = async (defect?: string) => {
    const report = await playSuite({ providers, defect, hooks: false });
    return report.scenarios.flatMap(({ journal }) => journal).length;
  };
  expect(await callsWith('hold-charged-twice')).toBeLessThan(2 * (await callsWith()));
});

test('the reference wallet passes with an API key in a header of its own, and shared ids', async () => {
  const key = {
    apiKey: 'k2',
    apiKeyHeader: 'X-Token',
    clientId: undefined,
    clientSecret: undefined,
  };
  const config = { betmakers: { ...key, sharedTransactionId: true } };
  const report = await playSuite({ providers, config });
  expect(findingsOf(report)).toEqual([]);
  expect(skippedIn(report).sort()).toEqual(
    ['client-credentials', 'expired-token', 'wrong-client'].map((name) => `betmakers/${name}`),
  );
});

test('the reference wallet passes every scenario', async () => {
  const report = await playSuite({ providers });
  expect(findingsOf(report)).toEqual([]);
  expect(skippedIn(report)).toEqual(['betmakers/expired-token']);
});
