import { expect, test } from 'vitest';
import { withRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { runSuite } from '../../src/runner/run-suite.js';

test('money that is left in another currency is reported', async () => {
  const held = { EUR: 100, USD: 50 };
  const { origin } = await stubWallet(({ action, currency, amount, transaction_id: id }) => {
    if (action !== 'balance') held[currency] += Number(amount) * (action === 'bet' ? -1 : 1);
    return { status: 'RC_OK', balance: held[currency].toFixed(2), transaction_id: id };
  });
  const { notices } = await withRig(
    { providers: ['softbet'], hooks: false, walletOrigin: origin },
    ({ sandbox }) => {
      const text = '{ provider: softbet, steps: [win: { amount: 7, currency: USD }] }';
      return runSuite(sandbox, parseScenario({ file: 'a.yaml', text }, sandbox.providers), {
        seed: 1,
      });
    },
  );
  expect(notices).toEqual([
    'The run left money behind in USD: p_1 had 50.00 USD, and now has 57.00 USD.',
  ]);
});

test('money that one scenario kept and the next was paid is one problem, shown where it began', async () => {
  const setup = { providers: ['softbet'], hooks: false, defect: 'remainder-carried-over' };
  const { problems } = await withRig(
    { ...setup, config: { players: [{ id: 'p_1', currency: 'EUR' }] } },
    ({ sandbox }) => {
      const scenario = (id, amount) =>
        parseScenario(
          {
            file: `${id}.yaml`,
            text: `{ provider: softbet, steps: [bet: { amount: 2 }, win: { amount: ${amount} }] }`,
          },
          sandbox.providers,
        );
      return runSuite(sandbox, [...scenario('first', '0.30'), ...scenario('next', '5')], {
        seed: 1,
        jobs: 1,
      });
    },
  );
  expect(problems).toMatchObject([{ money: { amount: '-0.30' } }]);
  expect(problems[0]!.scenarios[0]).toBe('softbet/first');
});
