import { afterAll, describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { findProblems } from '../../src/runner/problems/find-problems.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { startRig, withRig } from '../support/play-suite.js';

const scenario = (provider, ...steps) =>
  `provider: ${provider}\nsteps:\n${steps.map((step) => `- ${step}`).join('\n')}`;
const load = (...steps) =>
  parseScenario({ file: 'a.yaml', text: scenario('softbet', ...steps) }, providers);

test('every action declares the fields of its result', () => {
  const undeclared = providers.flatMap(({ name, actions }) =>
    actions.filter(({ result }) => !result).map((action) => `${name}.${action.name}`),
  );
  expect(undeclared).toEqual([]);
});

test.each([
  [
    '{ balance: {}, expect: { outcom: x } }',
    /^a.yaml:3:28: expect.outcom: .*Did you mean "outcome"/,
  ],
  ['{ balance: {}, expect: { status: 200 } }', /Write `httpStatus`/],
  ['{ balance: {}, expect: { duration: 500 } }', /has no unit/],
  ['{ balance: {}, expect: { code: { matches: "(" } } }', /not a regular expression/],
  ['{ balance: {}, expect: { balance: { above: ten } } }', /"ten" is not an amount/],
  ['bet: { amount: 1, id: "${plyer.id}" }', /Did you mean "player"/],
  ['bet: { amount: 1, id: "${player.name}" }', /a player has no field "name"/],
  ['bet: { amount: 1, id: "${secret.key}" }', /only by an `http` step/],
  ['bet: { amount: "${player.id}", fnal: true }', /Did you mean "final"/],
  ['http: { url: "/a/${nobody.id}" }', /no player or earlier step is named "nobody"/],
  ['http: { url: example.test }', /is not a URL/],
  ['http: { url: /a, json: {}, form: {} }', /Keep one/],
  ['{ bet: { amount: 1 }, moves: { cash: 1 } }', /Put it beside `http`/],
  ['repeat: { times: 6, steps: [wait: 1m] }', /past 5 minutes/],
])('%s is refused when it is loaded', (step, message) => {
  expect(() => load(step)).toThrow(message);
});

test("a reference to a field that the step's result lacks is refused when it is loaded", () => {
  expect(() => load('{ balance: {}, name: b }', 'bet: { amount: "${b.balanse}" }')).toThrow(
    /a.yaml:4:10: bet.amount: \$\{b.balanse\}: b has no field "balanse". Did you mean "balance"/,
  );
});

describe('against a correct wallet', async () => {
  const rig = await startRig({ providers: ['softbet', 'slotegrator', 'betmakers', 'ucrm'] });
  afterAll(() => rig.close());
  const play = (provider, ...steps) => rig.play(scenario(provider, ...steps));
  const passed = { status: 'passed', findings: [] };

  test.each([
    ['softbet', 'bet: { amount: 1 }', '{ status: RC_OK, balance: { jsonType: string } }'],
    ['slotegrator', 'bet: { amount: 1 }', '{ balance: { jsonType: number, atMost: 99 } }'],
    ['betmakers', 'place: { amount: 1 }', '{ success: true, error: { exists: false } }'],
    ['ucrm', 'grant: {}', '{ status: { oneOf: [credited, pending] } }'],
  ])("%s's reply can be expected in every part", async (provider, step, body) => {
    const reply = `httpStatus: { below: 300 }, body: ${body}, headers: { Content-Type: application/json }`;
    const result = await play(provider, `{ ${step}, expect: { ${reply}, duration: 30s } }`);
    expect(result).toMatchObject(passed);
  });

  test('each failed expectation is a finding of its own, with its figures', async () => {
    const result = await play(
      'softbet',
      '{ bet: { amount: 1 }, expect: { httpStatus: 201, body: { balance: { above: 99 } } } }',
      '{ balance: {}, expect: { body: { balanse: { not: 5 } } } }',
      '{ balance: {}, expect: { duration: 0ms } }',
      'expect: { cash: 100 }',
    );
    expect(findProblems([result]).map(({ origin }) => origin?.line)).toEqual([3, 4, 5, 6]);
    expect(result.findings.map(({ origin, message }) => `${origin?.line} ${message}`)).toEqual([
      '3 Expected httpStatus to be 201, but it is 200. Expected body.balance to be above 99, but it is 99.00.',
      expect.stringMatching(/^4 Expected body.balanse to be other than 5, but it is absent. The f/),
      expect.stringMatching(/^5 Expected durationMs to be at most 0, but it is \d+\.$/),
      '6 Expected cash to be 100.00 EUR, but it is 99.00 EUR.',
    ]);
  });

  test('a value from one reply is used by later steps', async () => {
    const result = await play(
      'softbet',
      '{ bet: { amount: 60 }, name: first }',
      '{ resend: { of: first }, expect: { body: { transaction_id: "${first.body.transaction_id}" } } }',
      'win: { amount: ${first.balance}, extra: { note: "${jndi.ldap} $${first.id}" } }',
      'expect: { cash: 80 }',
      'bet: { amount: ${first.body.bonus} }',
      'expect: { cash: 0 }',
    );
    expect(result.findings).toMatchObject([
      { origin: { line: 7 }, message: expect.stringContaining('but first.body has no bonus.') },
    ]);
    const win = result.journal.find(({ operation }) => operation === 'win');
    expect(new URLSearchParams(win?.request?.body).get('note')).toBe('${jndi.ldap} ${first.id}');
  });

  test.each([
    ['self-exclude', 'failed'],
    ['hook: block', 'passed'],
  ])('after %s, a launch is refused', async (step, unexpected) => {
    expect(await play('softbet', step, '{ launch: {}, expect: refused }')).toMatchObject(passed);
    expect((await play('softbet', step, 'launch')).status).toBe(unexpected);
  });

  test('a launch that goes through fails the step that expects a refusal', async () => {
    expect((await play('softbet', '{ launch: {}, expect: refused }')).findings).toMatchObject([
      { message: 'Expected outcome to be refused, but it is accepted.' },
    ]);
  });
});

test('without the launch hook, a refusal to launch cannot be tested', () =>
  withRig({ providers: ['softbet'], hooks: false }, async (rig) => {
    const result = await rig.play(scenario('softbet', '{ launch: {}, expect: refused }'));
    expect(result).toMatchObject({
      status: 'skipped',
      reason: expect.stringMatching(/launch hook/),
    });
  }));
