import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, onTestFinished, test, vi } from 'vitest';
import { packagePath } from '../../src/core/package-path.js';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';

vi.setConfig({ testTimeout: 600_000 });

const GAME = '0b6e2e38d76c4a40bf6ab7235f92c5e7';
const shipped = (file) => packagePath('contracts/pacts', file);

/** A pact of version 2, whose paths lack what its consumer's base URL holds. */
const ownPact = (...changes: object[]) =>
  JSON.stringify({
    consumer: { name: 'lobby' },
    provider: { name: 'SoftBet API' },
    interactions: changes.map((change) => ({
      description: 'a launch',
      providerState: 'the player is self-excluded',
      request: {
        method: 'POST',
        path: '/games/init',
        headers: { 'Content-Type': 'application/x-www-form-urlencoded', 'X-Sign': 'stale' },
        body: `game_uuid=${GAME}&player_id=p_42&player_name=Zo%C3%AB+K&currency=EUR`,
      },
      response: { status: 403, body: { error: { code: 'player_self_excluded' } } },
      ...change,
    })),
    metadata: { pactSpecification: { version: '2.0.0' } },
  });

test('the reference wallet keeps its pacts, whatever Pact is told by the environment', async () => {
  const env = { PACT_DESCRIPTION: 'nothing', PACT_BROKER_BASE_URL: 'not a URL' };
  const { status, output } = await runCli(['pact', 'verify'], scratchFolder(), env);
  expect(output).toContain('built-in reference wallet');
  expect(output).toMatch(/\d\d passed, 0 failed, 1 skipped/);
  expect(status).toBe(0);
});

test('a wallet with a defect fails, and a pipe is shown the exchange in plain text', async () => {
  const flags = ['--provider', 'softbet', '--defect', 'zero-refused'];
  const env = { CI: 'true', NO_COLOR: '' };
  const { status, output } = await runCli(['pact', 'verify', ...flags], scratchFolder(), env);
  expect(output).toContain('  ✗ a bet of zero\n');
  expect(output).toMatch(
    /a bet of zero\n[^✓]*→ POST \/softbet .*amount=0&.*\n +← 200 .*RC_INVALID_AMOUNT/,
  );
  expect(output).not.toContain('ucrm');
  expect(status).toBe(1);
});

test('the simulators keep the shipped pacts with an operator', async () => {
  const files = readdirSync(shipped('')).filter((file) => file.startsWith('operator-'));
  const { status, output } = await runCli(['pact', 'verify', ...files.map(shipped)]);
  expect(output).toMatch(/\d\d passed, 0 failed, 0 skipped/);
  expect(status).toBe(0);
});

test('a pact that Pact itself wrote is verified, and a mock that has drifted fails', async () => {
  const drifted = { description: 'a wishful launch', response: { status: 200 } };
  const folder = scratchFolder({ 'my pacts/lobby.json': `\uFEFF${ownPact({}, drifted)}` });
  vi.stubEnv('PACT_DO_NOT_TRACK', 'true');
  const { PactV3, MatchersV3 } = await import('@pact-foundation/pact');
  const dir = join(folder, 'my pacts');
  const path = '/api/v1/freespins/cancel';
  const headers = { 'Content-Type': 'application/json' };
  await new PactV3({ consumer: 'office', provider: 'games', dir, logLevel: 'error' })
    .given('the player has free spins', { playerId: 7, campaignId: 'c-1' })
    .uponReceiving('a cancellation')
    .withRequest({
      method: 'POST',
      path,
      headers,
      body: { campaign_id: MatchersV3.fromProviderState('${campaignId}', 'any') },
    })
    .willRespondWith({
      status: 200,
      headers: { 'Content-Type': MatchersV3.regex('application/json.*', 'application/json') },
      body: { data: { campaign: { id: 'c-1', player_id: '7', status: 'cancelled' } } },
    })
    .executeTest(({ url }) =>
      fetch(url + path, { method: 'POST', headers, body: '{"campaign_id":"any"}' }),
    );

  const { status, output } = await runCli(['pact', 'verify', 'my pacts'], folder);
  expect(output).toContain('status: expected 200, got 403');
  expect(output).toContain('2 passed, 1 failed, 0 skipped');
  expect(status).toBe(1);
});

const given = (name, params) => ownPact({ providerStates: [{ name, params }] });

test.each([
  [
    ownPact({ providerState: 'the player is selfexcluded' }),
    'Did you mean "the player is self-excluded"?',
  ],
  [given('the game is blocked', { gameUid: GAME }), 'Did you mean "gameUuid"?'],
  [ownPact({}).replace('SoftBet API', 'games'), 'Name one with --provider.'],
  [ownPact(), 'own.json is not an HTTP pact: interactions'],
  [readFileSync(shipped('ucrm-wallet.json'), 'utf8'), 'is a pact with the wallet'],
  ['{', 'own.json is not JSON'],
])('a file that cannot be verified is explained (%#)', async (text, message) => {
  const { status, output } = await runCli(
    ['pact', 'verify', 'own.json'],
    scratchFolder({ 'own.json': text }),
  );
  expect(output).toContain(message);
  expect(status).toBe(2);
});

function junitIn(folder) {
  const elements: object[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(readFileSync(join(folder, 'out/pact.xml'), 'utf8')).close();
  return elements;
}

test('an unknown state leaves the rest verified, and JUnit tells each outcome', async () => {
  const folder = scratchFolder({
    'own.json': ownPact(
      { description: 'a <launch> & "more"', providerState: 'it rains' },
      {},
      { description: 'a wishful launch', response: { status: 200 } },
    ),
  });
  const verify = (file) => runCli(['pact', 'verify', file, '--junit', 'out/pact.xml'], folder);
  const { status, output } = await verify('own.json');
  expect(output).toContain('1 passed, 1 failed, 0 skipped, 1 unverified');
  expect(status).toBe(1);
  expect(junitIn(folder)).toMatchObject([
    { tag: 'testsuites', tests: '3', failures: '1', errors: '1' },
    { tag: 'testsuite', name: 'own.json' },
    { tag: 'testcase', name: 'a <launch> & "more"' },
    { tag: 'error', message: expect.stringContaining('"it rains" is unknown') },
    { tag: 'testcase', name: 'a launch' },
    { tag: 'testcase', name: 'a wishful launch' },
    { tag: 'failure', message: 'status: expected 200, got 403' },
  ]);
  expect((await verify('missing.json')).status).toBe(2);
  expect(junitIn(folder).at(-1)).toMatchObject({ tag: 'error', type: 'no-verdict' });
});

test("a user's own state names are mapped, with their parameters", async () => {
  const stated = (name, params?) => ({ description: name, providerStates: [{ name, params }] });
  const folder = scratchFolder({
    'own.json': ownPact(
      stated('opted out', { playerId: 'p_42', mood: 'sad' }),
      stated('a user opted out', { userId: 'p_42' }),
      { ...stated('a user opted out', { userId: 'p_7' }), response: { status: 200 } },
      { ...stated('there are games'), response: { status: 200 } },
    ),
    'states.yaml': [
      'opted out: the player is self-excluded',
      "a user opted out: [{ state: the player is self-excluded, playerId: '{userId}' }]",
      'there are games: []',
    ].join('\n'),
    'typo.yaml': 'opted out: the player is selfexcluded',
  });
  const verify = (file) => runCli(['pact', 'verify', 'own.json', '--states', file], folder);
  expect(await verify('states.yaml')).toEqual({
    status: 0,
    output: expect.stringContaining('4 passed, 0 failed, 0 skipped'),
  });
  expect(await verify('typo.yaml')).toEqual({
    status: 2,
    output: expect.stringMatching(/typo.yaml:1:1: .*Did you mean "the player is self-excluded"/),
  });
});

test("`mock` serves Prism's mocks until it is stopped", async () => {
  const port = await freePort();
  const mock = startCli(['mock', '--port', String(port)], scratchFolder());
  // A kill that cannot be caught would leave Prism running.
  onTestFinished(async () => {
    mock.child.kill();
    await mock.ended;
  });
  await mock.printed(/Prism is listening/);
  const reply = await fetch(`http://127.0.0.1:${port}/api/v1/providers`);
  expect(await reply.json()).toMatchObject({ ok: true });
  mock.child.kill();
  expect((await mock.ended).status).toBe(0);
});

test.for([
  [['pact', 'verify'], '@pact-foundation', '--save-dev @pact-foundation/pact@16'],
  [['mock'], '@stoplight', '--save-dev --save-exact @stoplight/prism-cli@5.14.2'],
] as const)('without its package, %s says what to install', ([command, scope, advice]) => {
  const folder = scratchFolder();
  cpSync(packagePath('package.json'), join(folder, 'package.json'));
  for (const part of ['dist/cli.js', 'dist/chunks', 'openapi']) {
    cpSync(packagePath(part), join(folder, part), { recursive: true });
  }
  mkdirSync(join(folder, 'node_modules'));
  for (const name of readdirSync(packagePath('node_modules'))) {
    if (name !== scope) {
      symlinkSync(packagePath('node_modules', name), join(folder, 'node_modules', name));
    }
  }
  const options = { cwd: folder, env: {}, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...command], options);
  expect(stderr).toContain(`npm install ${advice}`);
  expect(status).toBe(2);
});
