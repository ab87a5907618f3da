import { describe, expect, test } from 'vitest';
import { findingsOf, playSuite, withRig } from '../support/play-suite.js';
import { withApiKey } from './client.js';
import { refusal, stubOperator } from './stub-wallet.js';

const providers = ['betmakers'];

describe('no correct wallet is blamed', () => {
  // Each probe takes a hold for every 50.00 of the balance, so this plays only the hard cases.
  test('a balance far above the stake limit is probed all the same', async () => {
    const ids = ['large-payout', 'spent-winnings-reversed'].map((name) => `betmakers/${name}`);
    const report = await playSuite({ providers, variation: 'stake-limit', hooks: false }, ids);
    expect(findingsOf(report)).toEqual([]);
    expect(report.notices).toEqual([]);
    expect(report.summary.passed).toBe(2);
  });

  test('without hooks, a casino that is configured reads the balance in place of a probe', async () => {
    const setup = { providers: ['betmakers', 'softbet'], hooks: false };
    const report = await playSuite(setup, ['betmakers/spent-winnings-reversed']);
    const housekeepingCalls = report.scenarios[0]!.journal.filter(
      ({ housekeeping }) => housekeeping,
    );
    expect(report.summary.passed).toBe(1);
    expect([...new Set(housekeepingCalls.map(({ provider }) => provider))]).toEqual(['softbet']);
  });
});

test('a wallet that refuses racing copies is warned of that, though its player has no token', async () => {
  const seen = new Set<string>();
  let cents = 10_000;
  const { walletOrigin } = await stubOperator(({ route, body: { transactionId, amount } }) => {
    if (seen.has(transactionId)) return refusal(409, 'DUPLICATE');
    seen.add(transactionId);
    if (route === 'reserve' && amount > cents) return refusal(402);
    if (route !== 'confirm') cents += route === 'reserve' ? -amount : amount;
    return undefined;
  });
  const setup = { providers, hooks: false, walletOrigin, config: { betmakers: withApiKey } };
  const { status, findings } = await withRig(setup, (rig) =>
    rig.play(`
      provider: betmakers
      steps:
        - { place: { amount: 10.00 }, fault: { kind: duplicate, copies: 5, atOnce: true } }`),
  );
  expect(status).not.toBe('skipped');
  expect([...new Set(findings.map(({ rule }) => rule))]).toEqual(['betmakers/repeat-acknowledged']);
});

describe('a probed account', () => {
  test('is left with no hold by a scenario that ends on one', () =>
    withRig({ providers, hooks: false }, async (rig) => {
      const { journal } = await rig.play(
        '{ provider: betmakers, steps: [reserve: { amount: 7 }] }',
      );
      const { betId } = JSON.parse(
        journal.find(({ housekeeping, operation }) => !housekeeping && operation === 'reserve')!
          .request!.body,
      );
      const own = journal.filter(({ request }) => request?.body.includes(betId));
      expect(own.map(({ operation, response }) => `${operation} ${response!.status}`)).toEqual([
        'reserve 200',
        'refundBet 200',
      ]);
    }));

  test('is not topped up when its wallet refuses every reserve', async () => {
    const { walletOrigin, routes } = await stubOperator(({ route }) =>
      route === 'reserve' ? refusal(403) : undefined,
    );
    const setup = { providers, hooks: false, walletOrigin, config: { betmakers: withApiKey } };
    const report = await playSuite(setup, ['betmakers/insufficient-funds']);
    expect(report.scenarios[0]).toMatchObject({
      status: 'skipped',
      reason: expect.stringMatching(/refuses every reserve/),
    });
    expect([...new Set(routes())]).toEqual(['reserve']);
  });

  test.each([refusal(400, 'E7'), refusal(500, 'INSUFFICIENT_FUNDS')])(
    'is read rightly where the smallest stake is 1.00, and a refusal is %i %j',
    async (...refused) => {
      let cents = 12_345;
      const { walletOrigin } = await stubOperator(({ route, body: { amount } }) => {
        if (route === 'reserve' && (amount < 100 || amount > cents)) return refused;
        cents += route === 'reserve' ? -amount : amount;
        return undefined;
      });
      const setup = { providers, hooks: false, walletOrigin, config: { betmakers: withApiKey } };
      const [result] = (await playSuite(setup, ['betmakers/rejected-bet'])).scenarios;
      expect(result!.journal.flatMap(({ balances }) => balances?.cash ?? [])).toEqual([
        '113.45',
        '123.45',
      ]);
      expect([result!.status, cents]).toEqual(['passed', 12_345]);
    },
  );
});
