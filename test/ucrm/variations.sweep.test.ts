import { expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { findingsOf, playSuite, skippedIn } from '../support/play-suite.js';

// A busy test machine must not make a correct wallet late.
const patient = { webhookWaitMs: 20_000, retriesWithinMs: 20_000 };
const usual = { providers: ['softbet', 'ucrm'], config: { ucrm: patient } };
const legal = variations
  .filter(({ providers }) => providers.includes('ucrm'))
  .map(({ name }) => name);

const skips = {
  'required-hooks-only': /block|deposit-events/,
  'bonus-few-templates': /cashback|free-spins/,
  'bonus-deposit-match-only': /cashback|free-spins|reload/,
  'bonus-max-bet-refused': /forfeited/,
  'bonus-one-at-a-time': /two-bonuses/,
  'bonus-replaced': /two-bonuses-cancel-first/,
};

test.each(legal)('the variation %s, with hooks', async (variation) => {
  const report = await playSuite({ ...usual, variation }, ['ucrm']);
  expect(findingsOf(report)).toEqual([]);
  const ids = report.scenarios.map(({ id }) => id);
  expect(skippedIn(report)).toEqual(ids.filter((id) => skips[variation]?.test(id)));
});
