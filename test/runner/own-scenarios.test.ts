import { afterAll, describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { exchanges } from '../../src/report/html/exchanges.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { readShipped } from '../../src/runner/scenario/shipped-files.js';
import { startRig, withRig } from '../support/play-suite.js';

const scenario = (provider, ...steps) =>
  `provider: ${provider}\nsteps:\n${steps.map((step) => `- ${step}`).join('\n')}`;
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

test("a warning switches off a shipped scenario's expectations, and not the user's", () =>
  withRig({ providers: ['softbet'], defect: 'forgotten-reversal' }, async (rig) => {
    const shipped = readShipped('scenarios/casino/bet-after-refund.yaml');
    const play = async (text) =>
      (await runSuite(rig.sandbox, parseScenario({ file: 'a.yaml', text }, providers), { seed: 1 }))
        .scenarios[0]!;
    expect((await play(shipped)).status).toBe('warned');
    expect(rulesOf(await play(`${shipped}# mine`))).toEqual([
      'softbet/late-call-cancelled',
      'general/expectation-met',
    ]);
  }));

test('a `must` finding is not reported again by an expectation', () =>
  withRig({ providers: ['softbet'], defect: 'refund-replay-applied' }, async (rig) => {
    const steps = ['{ bet: { amount: 1 }, name: b }', '{ refund: { of: b }, fault: duplicate }'];
    const result = await rig.play(scenario('softbet', ...steps, 'expect: { cash: 100 }'));
    expect(rulesOf(result)).toEqual(['softbet/refund-idempotent']);
  }));

test('an expectation fails if a warning ends the scenario before it', () =>
  withRig({ providers: ['ucrm'], config: { ucrm: { webhookWaitMs: 100 } } }, async (rig) => {
    const steps = ['{ grant: {}, name: g }', 'await: { of: g, webhook: expired }'];
    const last = 'repeat: { times: 2, steps: [expect: { bonus: 0 }] }';
    expect((await rig.play(scenario('ucrm', ...steps))).status).toBe('warned');
    expect((await rig.play(scenario('ucrm', ...steps, last))).findings).toMatchObject([
      { level: 'should' },
      { rule: 'general/expectation-met', count: 1, origin: { line: 5 } },
    ]);
  }));

describe('against a correct wallet', async () => {
  const rig = await startRig({ providers: ['softbet', 'slotegrator', 'betmakers'] });
  afterAll(() => rig.close());
  const run = (...texts: string[]) =>
    runSuite(
      rig.sandbox,
      texts.flatMap((text) => parseScenario({ file: 'a.yaml', text }, providers)),
      { seed: 1, jobs: 1 },
    );

  test.each([
    ['softbet', 'grant-free-spins', 'free-spin', 'free-spin: {}', 'The grant is consumed.'],
    ['slotegrator', 'grant-free-spins', 'free-spin', 'free-spin: {}', 'The grant is finished.'],
    [
      'betmakers',
      '{ place: { amount: 1 }, name: b }',
      'settle: { of: b }',
      'refund: { of: b }',
      '`force: true`',
    ],
  ])('a step that %s does not send is told of', async (provider, first, second, third, reason) => {
    const play = (beside) => run(scenario(provider, first, second, `{ ${third}${beside} }`));
    const silent = await play('');
    expect(silent.summary.passed).toBe(1);
    expect(silent.notices).toEqual([expect.stringMatching(/^a.yaml:5: \S+ was not sent: /)]);
    expect(JSON.stringify(exchanges(silent.scenarios[0]!.journal))).toContain('Nothing is sent');
    expect((await play(', expect: refused')).scenarios[0]?.findings).toMatchObject([
      { message: expect.stringContaining(reason) },
    ]);
    expect(await play(', expect: { sent: false }')).toMatchObject({
      summary: { passed: 1 },
      notices: [],
    });
  });

  test('a call that was made counts as sent', async () => {
    const { summary } = await run(
      scenario('softbet', '{ bet: { amount: 1 }, expect: { sent: true } }'),
    );
    expect(summary).toMatchObject({ passed: 1, failed: 0 });
  });

  test('an injected fault that no call meets is told of', async () => {
    const inject = (operation) =>
      `inject: { operation: ${operation}, fault: { kind: duplicate, times: 2 } }`;
    const steps = [inject('softbet.bet'), inject('win'), 'bet: { amount: 1 }'];
    expect((await run(scenario('softbet', ...steps))).notices).toEqual([
      expect.stringMatching(/^a.yaml:4: The injected duplicate never fired/),
    ]);
  });

  test('a step that cannot be played ends its own scenario only', async () => {
    const report = await run(
      scenario(
        'betmakers',
        '{ softbet.bet: { amount: 1 }, name: a }',
        'steps: [settle: { of: a }]',
      ),
      scenario('[softbet, slotegrator]', 'free-spin'),
      scenario('softbet', 'balance'),
    );
    const noGrant = 'a.yaml:3: The player has no free spins in EUR. Grant some first.';
    expect(report.error).toMatch(/^a.yaml:4: `of` names a, which is not a bet/);
    expect(report.scenarios.map(({ status, reason }) => reason ?? status)).toEqual([
      report.error,
      noGrant,
      noGrant,
      'passed',
    ]);
  });
});
