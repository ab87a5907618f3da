import { expect, test } from 'vitest';
import { defects } from '../../src/wallet/defects/index.js';
import { playSuite, rulesBroken } from '../support/play-suite.js';

const meantRules = {
  'replay-applied': 'refund-idempotent',
  'zero-refused': 'zero-amount-accepted',
};

test.each(Object.entries(meantRules))('%s is caught by %s', async (defect, rule) => {
  expect(defects.map(({ name }) => name)).toContain(defect);
  const report = await playSuite({ providers: ['softbet'], defect });
  expect(rulesBroken(report)).toContain(`softbet/${rule}`);
});
