import { expect, test } from 'vitest';
import { providers as all } from '../../simulators/index.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { findingsOf, withRig } from '../support/play-suite.js';

const providers = ['softbet'];
const scenario = (steps: string, head = '') => `provider: softbet\n${head}\nsteps:\n${steps}`;
const parse = (name: string, text: string) => parseScenario({ file: `${name}.yaml`, text }, all);
const amountsSent = ({ journal }) =>
  journal
    .filter(({ operation }) => operation === 'bet')
    .map(({ request }) => new URLSearchParams(request.body).get('amount'));

test("scenarios side by side never see each other's faults or time", () =>
  withRig({ providers }, async ({ sandbox }) => {
    const idle = '- repeat: { times: 30, steps: [balance] }';
    const scenarios = [
      parse(
        'waits',
        scenario(`- { win: { amount: 5 }, fault: drop-request }\n${idle}\n- expect: { cash: 100 }`),
      ),
      parse('advances', scenario('- repeat: { times: 30, steps: [advance: 1d] }')),
      parse(
        'injects',
        scenario(
          `- inject: { fault: { kind: drop-request, times: 99 }, operation: bet }\n${idle}\n- { bet: { amount: 1 }, expect: failed }`,
        ),
      ),
      parse(
        'bets',
        scenario('- repeat: { times: 30, steps: [{ bet: { amount: 1 }, expect: accepted }] }'),
      ),
    ].flat();
    const report = await runSuite(sandbox, scenarios, { seed: 1, jobs: 4 });
    expect(findingsOf(report)).toEqual([]);
    expect(report.summary.passed).toBe(4);
    expect(sandbox.openScopes.size).toBe(0);
  }));

test('a seed fixes the amounts, and the ids are new each time', () =>
  withRig({ providers }, async ({ sandbox }) => {
    const drawing = parse(
      'draws',
      scenario(
        '- repeat: { times: 5, steps: [bet: { amount: 1.00..9.99 }] }\n- bet: { amount: 1, id: named }',
      ),
    );
    const play = async (seed: number) => (await runSuite(sandbox, drawing, { seed })).scenarios[0]!;
    const [first, again, other] = [await play(7), await play(7), await play(8)];
    expect(amountsSent(again)).toEqual(amountsSent(first));
    expect(amountsSent(other)).not.toEqual(amountsSent(first));
    expect([first.status, again.status]).toEqual(['passed', 'passed']);
  }));

test('an expectation that does not hold fails at its line', () =>
  withRig({ providers }, async (rig) => {
    expect(
      (await rig.play(scenario('- bet: { amount: 1 }\n- expect: { cash: 100 }'))).findings,
    ).toMatchObject([
      {
        rule: 'general/expectation-met',
        origin: { line: 5 },
        detail: 'expected balance 100.00, wallet says 99.00',
      },
    ]);
    expect(
      (await rig.play(scenario('- { bet: { amount: 101 }, expect: { code: RC_OK } }'))).findings,
    ).toMatchObject([{ message: 'Expected code to be RC_OK, but it is RC_INSUFFICIENT_FUNDS.' }]);
  }));

test('with no hooks, a scenario plays relative to the balance, and sets it when a stake depends on it', () =>
  withRig({ providers, hooks: false }, async (rig) => {
    const balanceAfterBet = ({ journal }) =>
      journal.find(({ label }) => label === 'the bet').balances.cash;
    const relative = await rig.play(scenario('- bet: { amount: 10 }\n- expect: { cash: 90 }'));
    expect([relative.status, balanceAfterBet(relative)]).toEqual(['passed', '990.00']);
    const exact = await rig.play(scenario('- { bet: { amount: 150 }, expect: refused }'));
    expect([exact.status, balanceAfterBet(exact)]).toEqual(['passed', '100.00']);
    expect(
      (await rig.play(scenario('- { balance: {}, expect: { balance: 1000.00 } }'))).status,
    ).toBe('passed');
  }));

test.each([
  [{ variation: 'stake-limit' }, scenario('- bet: { amount: 60 }'), /outside the wallet's limits/],
  [
    { config: { maxStake: { EUR: 5 } } },
    scenario('- bet: { amount: 6 }'),
    /above the configured limit/,
  ],
  [{ config: { maxWin: 5 } }, scenario('- win: { amount: 6 }'), /above the configured limit/],
  [{}, scenario('- balance', 'player: { currency: SEK }'), /does not offer SEK/],
  [{ hooks: false }, scenario('- balance', 'player: { bonus: 5 }'), /needs the test hooks/],
  [{ variation: 'required-hooks-only' }, scenario('- hook: block'), /no block hook/],
])('what cannot be observed is skipped, with the reason (%j)', (setup, text, reason) =>
  withRig({ providers, ...setup }, async (rig) => {
    expect(await rig.play(text)).toMatchObject({
      status: 'skipped',
      findings: [],
      reason: expect.stringMatching(reason),
    });
  }),
);

test.each([
  ['must', 'failed'],
  ['should', 'warned'],
  ['off', 'passed'],
])('a rule that the config sets to %s leaves its scenario %s', (level, status) =>
  withRig(
    {
      providers,
      defect: 'no-freshness',
      config: { rules: { 'softbet/stale-call-refused': level } },
    },
    async (rig) => {
      expect((await rig.playSuite(['softbet/stale-calls'])).scenarios).toMatchObject([{ status }]);
    },
  ),
);

test('under a bonus, a casino stake may come from either balance', () =>
  withRig({ providers }, async (rig) => {
    const result = await rig.play(
      scenario(
        '- bet: { amount: 30 }\n- win: { amount: 5 }\n- balance',
        'player: { cash: 20, bonus: 50 }',
      ),
    );
    expect(result).toMatchObject({ status: 'passed', findings: [] });
  }));
