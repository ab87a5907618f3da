import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCA, createCert } from 'mkcert';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { configFor } from '../support/play-suite.js';

const providers = ['softbet'];

/** `wagersim wallet` in another process, with a config for each way in. */
async function startOwnWallet({
  scheme = 'http',
  args = [] as string[],
  config = {},
  files = {},
} = {}) {
  const origin = `${scheme}://127.0.0.1:${await freePort()}`;
  const shared = { port: await freePort(), ...config };
  const withHooks = configFor({ providers, config: shared }, origin);
  const folder = scratchFolder({
    'hooks.yaml': stringify(withHooks),
    'players.yaml': stringify(configFor({ providers, hooks: false, config: shared }, origin)),
    ...files,
  });
  await startCli(
    ['wallet', '--config', 'hooks.yaml', '--db', 'wallet.db', ...args],
    folder,
  ).listening();
  const { url, token } = withHooks.hooks;
  const hook = async (path: string, body?: object) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    return (
      await fetch(url + path, {
        method: body ? 'POST' : 'GET',
        headers,
        body: JSON.stringify(body),
      })
    ).json();
  };
  return { folder, hook };
}

async function runSummary(folder: string, ...args: string[]) {
  const { status, output } = await runCli(['run', '--json', 'out/report.json', ...args], folder);
  expect(status, output).toBe(0);
  return JSON.parse(readFileSync(join(folder, 'out/report.json'), 'utf8')).summary;
}

test('the suite passes twice on one database, with hooks and without, and leaves the money as it was', async () => {
  const { folder, hook } = await startOwnWallet();
  const before = await hook('/players/p_1');
  for (const config of ['hooks.yaml', 'hooks.yaml', 'players.yaml', 'players.yaml']) {
    const summary = await runSummary(folder, '--config', config);
    expect(summary).toMatchObject({ warned: 0, failed: 0 });
    expect(summary.passed).toBeGreaterThan(50);
  }
  expect(await hook('/players/p_1')).toEqual(before);
});

test('the suite passes over HTTPS with a private CA, and no run is made without the CA', async () => {
  const ca = await createCA({
    organization: 'Test CA',
    countryCode: 'MT',
    state: '-',
    locality: '-',
    validity: 2,
  });
  const { cert, key } = await createCert({ ca, domains: ['127.0.0.1'], validity: 2 });
  const { folder } = await startOwnWallet({
    scheme: 'https',
    args: ['--tls-cert', 'cert.pem', '--tls-key', 'key.pem'],
    config: { outbound: { ca: 'ca.pem' } },
    files: { 'ca.pem': ca.cert, 'cert.pem': cert, 'key.pem': key },
  });
  expect(await runSummary(folder, '--config', 'hooks.yaml')).toMatchObject({
    warned: 0,
    failed: 0,
    skipped: 0,
  });

  const trusting = readFileSync(join(folder, 'hooks.yaml'), 'utf8');
  const untrusting = scratchFolder({ 'wagersim.yaml': trusting.replace(/outbound:\n.*\n/, '') });
  expect(await runCli(['run'], untrusting)).toEqual({
    status: 2,
    output: expect.stringMatching(/certificate/),
  });
});

test('--wait-for-launch plays as whoever opens a game', async () => {
  const { folder, hook } = await startOwnWallet();
  const run = startCli(
    [
      'run',
      '--config',
      'players.yaml',
      '--wait-for-launch',
      '--json',
      'report.json',
      'softbet/refund',
    ],
    folder,
  );
  await run.printed(/Waiting for a SoftBet game/);
  await hook('/players/p_2/launch', {
    provider: 'softbet',
    gameUuid: '0b6e2e38d76c4a40bf6ab7235f92c5e7',
  });
  expect(await run.ended).toEqual({ status: 0, output: expect.stringContaining('1 passed') });
});

test('Ctrl-C puts the balance back', async () => {
  const long =
    'provider: softbet\nsteps:\n- bet: { amount: 7 }\n- repeat: { times: 15000, steps: [balance] }';
  const { folder, hook } = await startOwnWallet({ files: { 'long.yaml': long } });
  const run = startCli(
    ['run', '--config', 'players.yaml', 'long.yaml', '--junit', 'r.xml'],
    folder,
  );
  const junit = () => readFileSync(join(folder, 'r.xml'), 'utf8');
  await expect
    .poll(() => hook('/players/p_1'), { timeout: 60_000 })
    .toMatchObject({ cash: '993.00' });
  expect(junit()).toMatch(/<error .*has not ended/);
  run.child.kill('SIGINT');
  expect(await run.ended).toEqual({ status: 2, output: expect.stringContaining('interrupted') });
  expect(junit()).toMatch(/<error .*was interrupted/);
  expect(await hook('/players/p_1')).toMatchObject({ cash: '1000.00' });
});

test('doctor passes a working connection, and names a wrong secret', async () => {
  const { folder } = await startOwnWallet();
  expect(await runCli(['doctor', '--config', 'hooks.yaml'], folder)).toEqual({
    status: 0,
    output: expect.stringContaining('✓ SoftBet: a signed balance call gave 100.00 EUR'),
  });
  const wrong = readFileSync(join(folder, 'players.yaml'), 'utf8').replace('bs_live_', 'other_');
  expect(await runCli(['doctor'], scratchFolder({ 'wagersim.yaml': wrong }))).toEqual({
    status: 2,
    output: expect.stringMatching(/✗ SoftBet: .*same secret/),
  });
});

test('doctor checks the wallet beside serve, and run points to --server', async () => {
  const { folder } = await startOwnWallet();
  await startCli(['serve', '--config', 'hooks.yaml'], folder).listening();
  expect(await runCli(['doctor', '--config', 'hooks.yaml'], folder)).toEqual({
    status: 0,
    output: expect.stringMatching(/! Port \d+ is in use[^]*✓ SoftBet/),
  });
  expect((await runCli(['run', '--config', 'hooks.yaml'], folder)).output).toContain('--server');
});

test('wallet --simulators says where games are launched, and a failed launch names it', async () => {
  const elsewhere = `http://127.0.0.1:${await freePort()}`;
  const { hook } = await startOwnWallet({ args: ['--simulators', elsewhere] });
  expect(await hook('/players/p_1/launch', { provider: 'softbet', gameUuid: 'g' })).toEqual({
    message: `Cannot launch the game g: ${elsewhere}/api/v1/games/init cannot be reached.`,
  });
});
