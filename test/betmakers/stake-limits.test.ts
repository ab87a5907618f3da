import { expect, test } from 'vitest';
import { findingsOf, playSuite, rulesBroken } from '../support/play-suite.js';
import { withApiKey } from './client.js';
import { refusal, stubOperator } from './stub-wallet.js';

/** Plays against one account, in a wallet whose refusals give no reason. */
async function play(names, cents, takes) {
  const account = { cents };
  const stakes = new Map();
  const { walletOrigin, calls } = await stubOperator(({ route, body }) => {
    const { amount, betId } = body;
    if (route === 'reserve' && (amount > account.cents || !takes(amount, body))) {
      return refusal(422, 'E7');
    }
    if (route === 'reserve') stakes.set(betId, amount);
    const moved = { reserve: -amount, debit: -amount, confirm: stakes.get(betId) - amount };
    account.cents += moved[route] ?? amount;
    return undefined;
  });
  const players = [{ id: 'p_1', currency: 'EUR', token: 'own' }];
  const config = { betmakers: withApiKey, players };
  const setup = { providers: ['betmakers'], hooks: false, walletOrigin, config };
  const report = await playSuite(
    setup,
    names.map((name) => `betmakers/${name}`),
  );
  return { report, calls, cents: account.cents };
}

test('a stake limit that no refusal names skips the scenario, and costs nothing', async () => {
  const { report, cents } = await play(['rejected-bet'], 2000, (amount) => amount <= 500);
  expect(findingsOf(report)).toEqual([]);
  expect(report.scenarios[0]!.reason).toMatch(/outside the wallet's limits/);
  expect(cents).toBe(2000);
});

test('a refusal that the amount does not explain is still blamed', async () => {
  const { report } = await play(
    ['unknown-fields'],
    10_000,
    (_, body) => Object.keys(body).length <= 7,
  );
  expect(rulesBroken(report)).toEqual(['betmakers/unknown-fields-accepted']);
});

test('a remainder below the smallest stake is found by a probe', async () => {
  const { report, cents } = await play(
    ['awkward-cents'],
    10_037,
    (amount) => amount >= 50 && amount <= 2500,
  );
  expect(findingsOf(report)).toEqual([]);
  expect([report.summary.passed, cents]).toEqual([1, 10_037]);
});

test('an account that is out of reach is probed once, not by each scenario', async () => {
  const callsFor = async (names) => {
    const { report, calls } = await play(names, 500_000, (amount) => amount <= 1000);
    expect(report.summary.skipped).toBe(names.length);
    return calls.length;
  };
  expect(await callsFor(['rejected-bet', 'credits'])).toBe(await callsFor(['rejected-bet']));
});
