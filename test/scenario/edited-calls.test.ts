import { afterAll, describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { startRig, withRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

const scenario = (provider, ...steps) =>
  `provider: ${provider}\nsteps:\n${steps.map((step) => `- ${step}`).join('\n')}`;
const edited = ({ journal }) =>
  journal.filter(({ origin, request, direction }) => origin && request && direction === 'outbound');

describe('against a correct wallet', async () => {
  const rig = await startRig({ providers: ['softbet', 'slotegrator', 'betmakers', 'ucrm'] });
  afterAll(() => rig.close());
  const play = async (provider, ...steps) => {
    const result = await rig.play(scenario(provider, ...steps));
    expect(result.findings.map(({ message }) => message)).toEqual([]);
    expect([result.status, result.reason]).toEqual(['passed', undefined]);
    return edited(result).map(({ request }) => request);
  };

  test.each([
    ['softbet', 'bet: { amount: 1, extra: { player_id: nobody } }', /player_id=nobody/],
    ['softbet', 'bet: { amount: 1, extra: { amount: -1 } }', /amount=-1&/],
    ['softbet', 'bet: { amount: 1, extra: { action: steal } }', /^action=steal/],
    ['softbet', 'bet: { amount: 1, omit: transaction_id }', /^(?!.*transaction_id)/],
    ['softbet', 'win: { amount: 1, rawBody: "action=win&a=%ZZ" }', /^action=win&a=%ZZ$/],
    ['softbet', 'win: { amount: 1, headers: { x-sign: null } }', /win/],
    ['softbet', 'win: { amount: 1, headers: { X-Timestamp: 1000 } }', /win/],
    ['slotegrator', 'win: { amount: 1, extra: { player_id: nobody } }', /player_id=nobody/],
    ['slotegrator', 'bet: { amount: 1, extra: { currency: USD } }', /currency=USD/],
    ['slotegrator', 'bet: { amount: 1, omit: [amount] }', /^(?!.*amount)/],
    ['slotegrator', 'bet: { amount: 1, rawBody: "" }', /^$/],
    ['betmakers', 'reserve: { amount: 1, extra: { userId: nobody } }', /"userId":"nobody"/],
    ['betmakers', 'place: { amount: 1, extra: { amount: -100 } }', /"amount":-100/],
    ['betmakers', 'place: { amount: 1, extra: { amount: 1.50 } }', /"amount":1\.50/],
    ['betmakers', 'place: { amount: 1, omit: token }', /^(?!.*token)/],
    ['betmakers', 'reserve: { amount: 1, rawBody: "{" }', /^\{$/],
    ['betmakers', 'reserve: { amount: 1, headers: { Authorization: Bearer no } }', /betId/],
    ['ucrm', 'grant: { extra: { player_external_id: nobody } }', /_id":"nobody"/],
    ['ucrm', 'grant: { extra: { template.amount_subunit: -5 } }', /"amount_subunit":-5,/],
    ['ucrm', 'grant: { omit: template.currency }', /"amount_subunit":1000,"wagering"/],
    ['ucrm', 'grant: { rawBody: "[]" }', /^\[\]$/],
    ['ucrm', 'grant: { headers: { X-UCRM-Signature: 00 } }', /grant_id/],
  ])('%s sends and has refused %s', async (provider, step, body) => {
    const sent = await play(provider, `{ ${step}, expect: refused }`, 'expect: { cash: 100 }');
    expect(sent.map((request) => request.body)).toEqual([expect.stringMatching(body)]);
  });

  test.each(['softbet', 'slotegrator'])(
    '%s signs, audits and refunds the amount that went out',
    async (provider) => {
      const [bet, refund] = await play(
        provider,
        '{ bet: { amount: 10, extra: { amount: 4.00, a: b&c }, headers: { X-Nonce: n1, X-Trace: t } }, name: b, expect: accepted }',
        'expect: { cash: 96 }',
        'refund: { of: b }',
        'expect: { cash: 100 }',
      );
      expect(bet.headers).toMatchObject({ 'X-Nonce': 'n1', 'X-Trace': 't' });
      expect(refund.body).toContain('amount=4.00');
    },
  );

  test('an edit changes one field, and none that is derived from it', async () => {
    const [bet] = await play('softbet', 'bet: { amount: 1, extra: { finished: true } }');
    expect(Object.fromEntries(new URLSearchParams(bet.body))).toMatchObject({
      finished: 'true',
      gameplay_final: 'false',
    });
  });

  test('BetMakers and UCRM go on from the amounts that went out', async () => {
    await play(
      'betmakers',
      '{ place: { amount: 10, extra: { amount: 400 } }, name: b, expect: accepted }',
      'settle: { of: b, result: won, amount: 8, extra: { amount: 900 } }',
      'expect: { cash: 105 }',
    );
    await play(
      'ucrm',
      '{ grant: { amount: 10, extra: { template: { amount_subunit: 400 } } }, expect: accepted }',
      'expect: { bonus: 4 }',
    );
  });

  test('a call can be edited as it is resent', async () => {
    const [, again] = await play(
      'slotegrator',
      '{ bet: { amount: 1, omit: finished }, name: b }',
      'resend: { of: b, extra: { transaction_id: another-id } }',
      'expect: { cash: 98 }',
    );
    expect(again.body).not.toContain('finished');
  });

  test('a token that is typed into a call is in no report', async () => {
    const step = 'reserve: { amount: 1, extra: { token: typed-token } }';
    expect(JSON.stringify(await rig.play(scenario('betmakers', step)))).not.toContain(
      'typed-token',
    );
  });

  test('the author is told of a misspelt field, and of an audit that ends', async () => {
    const text = `players: { bob: {} }\n${scenario(
      'softbet',
      'bet: { amount: 1, extra: { playerid: nobody } }',
      'bet: { amount: 1, extra: { player_id: "${bob.id}" } }',
    )}`;
    const scenarios = parseScenario({ file: 'a.yaml', text }, providers);
    expect(await runSuite(rig.sandbox, scenarios, { seed: 1 })).toMatchObject({
      summary: { passed: 1 },
      notices: [
        'a.yaml:4: `extra` added a field "playerid". Did you mean "player_id"?',
        expect.stringMatching(/^a.yaml:5: .* only `expect` steps check the balance/),
      ],
    });
  });

  test('a malformed call can be duplicated, and takes no fault that needs a retry', async () => {
    const step = 'bet: { amount: 1, omit: transaction_id }';
    expect(await play('softbet', `{ ${step}, fault: duplicate }`)).toHaveLength(2);
    const { reason } = await rig.play(scenario('softbet', `{ ${step}, fault: lose-reply }`));
    expect(reason).toMatch(/`lose-reply` cannot go with it/);
  });

  test('leaving out a field that the call does not have is an error', async () => {
    const { reason } = await rig.play(scenario('softbet', 'bet: { amount: 1, omit: roundid }'));
    expect(reason).toBe(
      'test.yaml:3: `omit`: the bet has no field "roundid". Did you mean "round_id"?',
    );
  });
});

test.each([
  ['general/invalid-call-refused', 200],
  ['general/odd-call-handled', 500],
  [undefined, 400],
])('a bet without its id gives %s under HTTP %i', async (rule, status) => {
  const { origin } = await stubWallet(({ action, transaction_id }, response) => {
    if (action === 'bet' && transaction_id === undefined && status !== 200) {
      return void response.writeHead(status).end('No.');
    }
    return { status: 'RC_OK', balance: '100.00', currency: 'EUR', transaction_id: 'w' };
  });
  await withRig({ providers: ['softbet'], hooks: false, walletOrigin: origin }, async (rig) => {
    const result = await rig.play(scenario('softbet', 'bet: { amount: 1, omit: transaction_id }'));
    expect(result.findings.map((finding) => finding.rule)).toEqual(rule ? [rule] : []);
  });
});
