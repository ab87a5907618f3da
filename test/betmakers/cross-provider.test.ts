import { expect, test } from 'vitest';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { findingsOf, playSuite, rulesBroken, skippedIn, withRig } from '../support/play-suite.js';

const providers = ['softbet', 'slotegrator', 'ucrm', 'betmakers'];

test('the reference wallet passes, and a granted bonus comes back as cash winnings', async () => {
  const report = await playSuite({ providers }, ['cross']);
  expect(findingsOf(report)).toEqual([]);
  expect(skippedIn(report)).toEqual([]);
  const settlement = report.scenarios
    .find(({ id }) => id === 'cross/granted-bonus-staked')!
    .journal.find(({ operation }) => operation === 'settleBet');
  expect(settlement!.balances).toEqual({ cash: '115.00', bonus: '4.00' });
});

test('without hooks the races are played, and the bonus is not', async () => {
  const report = await playSuite({ providers, hooks: false }, ['cross']);
  expect([...findingsOf(report), ...report.notices]).toEqual([]);
  expect(skippedIn(report)).toEqual(['cross/granted-bonus-staked']);
});

test.each([
  ['hold-spendable', /^softbet\/overdraft-refused$/],
  ['overdraft-race', /\/parallel-bets-covered$/],
])('%s is caught across providers', async (defect, rule) => {
  const report = await playSuite({ providers, defect }, ['cross/hold-races-softbet-bet']);
  expect(rulesBroken(report)).toContainEqual(expect.stringMatching(rule));
});

test('each runs only when all its providers are selected', () =>
  withRig({ providers }, ({ sandbox }) => {
    const crossFor = (...names: string[]) =>
      selectScenarios(sandbox, { providers: names })
        .map(({ id }) => id)
        .filter((id) => id.startsWith('cross/'));
    expect(crossFor('betmakers')).toEqual([]);
    expect(crossFor('softbet', 'ucrm')).toEqual([]);
    expect(crossFor('betmakers', 'softbet')).toEqual([
      'cross/hold-races-softbet-bet',
      'cross/softbet-sees-sports',
    ]);
    expect(crossFor('betmakers', 'ucrm')).toEqual(['cross/granted-bonus-staked']);
    return Promise.resolve();
  }));
