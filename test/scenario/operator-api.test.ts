import { afterAll, describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { OutboundPolicy } from '../../src/server/sandboxes/outbound-policy.js';
import { startRig, withRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

const scenario = (...steps) =>
  `provider: softbet\nsteps:\n${steps.map((step) => `- ${step}`).join('\n')}`;
const passed = { status: 'passed', findings: [] };

describe("with the reference wallet's hooks as the operator's API", async () => {
  const rig = await startRig({ providers: ['softbet'] });
  afterAll(() => rig.close());
  const play = (...steps) => rig.play(scenario(...steps));
  const deposit = (amount = "'50'") =>
    `http: { api: hooks, url: '/players/\${player.id}/deposit', json: { amount: ${amount}, paymentId: 'pay-\${player.id}' } }`;

  test.each(['{ cash: 50 }', 'any'])(
    'a deposit with `moves: %s` is accounted for',
    async (moves) => {
      const steps = [`{ ${deposit()}, moves: ${moves} }`, 'win: { amount: 5 }'];
      const result = await play('bet: { amount: 10 }', ...steps, 'expect: { cash: 145 }');
      expect(result).toMatchObject(passed);
      expect(result.journal.find(({ label }) => label === 'the win')?.balances?.cash).toBe(
        '145.00',
      );
    },
  );

  test('a deposit can race with a bet', async () => {
    const race = `parallel: [{ ${deposit()}, moves: { cash: 50 } }, bet: { amount: 120 }]`;
    expect(await play(race)).toMatchObject(passed);
  });

  test.each(['', ', moves: { cash: 5 }'])(
    'a move other than "%s" is blamed on its step',
    async (moves) => {
      const { findings } = await play(`{ ${deposit()}${moves} }`, 'win: { amount: 5 }');
      expect(findings).toMatchObject([{ rule: 'general/moves-as-declared', origin: { line: 3 } }]);
    },
  );

  test('a call has to succeed, unless the step expects otherwise', async () => {
    const refused = `${deposit('lots')}, moves: { cash: 50 }`;
    expect(await play(`{ ${refused}, expect: { httpStatus: 400 } }`)).toMatchObject(passed);
    expect((await play(`{ ${refused} }`, 'expect: { cash: 150 }')).findings).toMatchObject([
      { origin: { line: 3 }, message: expect.stringMatching(/to succeed, but .* HTTP 400/) },
    ]);
  });

  test('a refusal that the API has caused, and that the step expects, is not blamed', async () => {
    const block = "http: { api: hooks, method: post, url: '/players/${player.id}/block' }";
    expect(await play(block, '{ bet: { amount: 1 }, expect: refused }')).toMatchObject(passed);
    const locked = '{ bet: { amount: 1 }, expect: { body: { status: RC_PLAYER_LOCKED } } }';
    expect(await play(block, locked)).toMatchObject(passed);
    expect((await play(block, 'bet: { amount: 1 }')).status).toBe('failed');
  });

  test('`wait` holds one branch back, and not the others', async () => {
    const { journal } = await play(
      'parallel: [steps: [wait: 100ms, win: { amount: 1 }], bet: { amount: 1 }]',
    );
    const calls = journal.filter(({ origin }) => origin);
    expect(calls.map(({ operation }) => operation)).toEqual(['bet', 'win']);
  });
});

test('values stay text, and credentials go to their own API and into no report', async () => {
  const requests: { url: string; headers: object; body: string }[] = [];
  const answer = (_fields, _response, { url, headers }, body) => {
    requests.push({ url, headers, body });
    return { text: 'a/b?c="d"&e', count: 7, echo: { url, headers, body } };
  };
  const [own, other, forbidden] = [
    await stubWallet(answer),
    await stubWallet(answer),
    await stubWallet(answer),
  ];
  const apis = {
    cashier: {
      url: `${own.origin}/v1`,
      headers: { 'X-Key': 'key-of-the-cashier' },
      secrets: { password: 'open (sesame)~"&' },
    },
    audit: { url: other.origin },
  };
  await withRig({ providers: ['softbet'], config: { apis } }, async (rig) => {
    const result = await rig.play(
      scenario(
        `{ http: { url: '${own.origin}/v1/login?p=\${secret.password}', form: { p: '\${secret.password}' } }, name: a, expect: { body: wrong } }`,
        "http: { api: cashier, url: '/x/${a.body.text}', json: { n: 1.50, s: '2', z: 007, t: true, c: '${a.body.count}', v: 'x${a.body.text}' } }",
        `http: { url: '${other.origin}/y', rawBody: '{"v":"\${a.body.text}"}' }`,
      ),
    );
    expect(requests).toMatchObject([
      { headers: { 'x-key': 'key-of-the-cashier' }, body: 'p=open+%28sesame%29%7E%22%26' },
      {
        url: '/v1/x/a%2Fb%3Fc%3D%22d%22%26e',
        body: String.raw`{"n":1.50,"s":"2","z":"007","t":true,"c":7,"v":"xa/b?c=\"d\"&e"}`,
      },
      { body: String.raw`{"v":"a/b?c=\"d\"&e"}` },
    ]);
    expect(requests[2]?.headers).not.toHaveProperty('x-key');
    expect(result.findings).toHaveLength(1);
    expect(JSON.stringify(result)).not.toMatch(/key-of-the|sesame/);

    const reasonFor = async (step) => (await rig.play(scenario(step))).reason;
    expect(await reasonFor(`http: { url: '${forbidden.origin}/' }`)).toMatch(/may not be called/);
    expect(await reasonFor("http: { api: audit, url: '/${secret.password}' }")).toMatch(
      /no such secret/,
    );
    expect(await reasonFor('http: { url: /x }')).toMatch(/a path needs `api`/);
    expect(requests).toHaveLength(3);
  });
});

test('an origin in `outbound.allow` can be called, and is not shown the headers for the wallet', async () => {
  const { origin } = await stubWallet((_fields, _response, { headers }) => headers);
  const settings = parseSettings(providers, {});
  const url = new URL(origin);
  const client = new OutboundPolicy({ allow: [origin], headers: { 'X-Gate': 'g' } }).clientFor(
    settings,
  );
  expect([client.admit(url), new OutboundPolicy().clientFor(settings).admit(url)]).toEqual([
    true,
    false,
  ]);
  const { response } = await client.send(
    { method: 'GET', url: origin, headers: {}, body: '' },
    30_000,
  );
  await client.close();
  expect(JSON.parse(response!.body)).not.toHaveProperty('x-gate');
});
