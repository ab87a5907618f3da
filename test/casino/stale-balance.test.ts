import { expect, test } from 'vitest';
import { playSuite, rulesBroken } from '../support/play-suite.js';

test.for([
  ['softbet', true],
  ['slotegrator', false],
] as const)(
  "%s's stale copy of the balance is named as such (hooks: %s)",
  async ([provider, hooks]) => {
    const setup = { providers: [provider, 'betmakers'], defect: 'stale-balance', hooks };
    const report = await playSuite(setup, [`cross/${provider}-sees-sports`]);
    expect(rulesBroken(report)).toEqual([`${provider}/balance-current`]);
  },
);

test('a reply that is wrong for another reason is not taken for a stale copy', async () => {
  const setup = { providers: ['softbet', 'slotegrator'], defect: 'wrong-reply' };
  const report = await playSuite(setup, ['cross/casinos-share-balance']);
  expect(rulesBroken(report)).toEqual(['slotegrator/balance-reported', 'softbet/balance-reported']);
});

test.for([
  ['sportsbook-stale-balance', 'betmakers/balance-current'],
  ['overdraft-allowed', 'betmakers/overdraft-refused'],
])('a wrong reserve after slots, by %s, breaks only %s', async ([defect, rule]) => {
  const setup = { providers: ['betmakers', 'softbet'], defect };
  const broken = rulesBroken(await playSuite(setup, ['softbet/seen-by-sports']));
  expect(broken.filter((id) => id.startsWith('betmakers/'))).toEqual([rule]);
});
