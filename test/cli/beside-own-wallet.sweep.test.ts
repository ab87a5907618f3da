import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { startOwnWallet } from './start-own-wallet.js';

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
