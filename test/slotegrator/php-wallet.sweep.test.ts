import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { startService } from '../../src/server/start-service.js';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { testWith } from '../support/needs.js';
import { findingsOf } from '../support/play-suite.js';
import { merchant } from './client.js';
import { findingsIn, randomScenarios } from './random-play.js';
import { startPhpWallet } from './start-php-wallet.js';

// Each test plays whole suites as one or two players, so one scenario after another.
vi.setConfig({ testTimeout: 600_000 });

const test = testWith('PHP');
const OPENING_BALANCES = [1000, 87.35];
const run = ['run', '--strict', '--json', 'report.json'];

function folderFor({ port, config }, more = {}) {
  return scratchFolder({ 'wagersim.yaml': JSON.stringify({ ...config, port, ...more }) });
}

function expectBothSuitesPassed({ status, output }, folder) {
  expect(status, output).toBe(0);
  const report = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'));
  expect([...findingsOf(report), ...report.notices]).toEqual([]);
  for (const name of ['softbet', 'slotegrator']) {
    const own = report.scenarios.filter(({ provider }) => provider === name);
    const passed = own.filter((scenario) => scenario.status === 'passed');
    expect(passed.length).toBeGreaterThan(0.75 * own.length);
    expect(own.find(({ id }) => id === `${name}/huge-win`).reason).toContain('limits');
  }
}

test('it passes both suites in games that are launched while the run waits', async () => {
  const wallet = await startPhpWallet();
  const folder = folderFor(wallet);
  const cli = startCli([...run, '--wait-for-launch'], folder);
  await cli.printed(/Waiting for/);
  await wallet.launch('softbet');
  await wallet.launch('slotegrator');
  expectBothSuitesPassed(await cli.ended, folder);
  expect(wallet.balances()).toEqual(OPENING_BALANCES);
});

test('it passes /self-validate, and then both suites in the sessions that it launched', async () => {
  const wallet = await startPhpWallet();
  const serve = startCli(['serve'], folderFor(wallet));
  const call = merchant(await serve.listening(), wallet.config.slotegrator);
  const players: object[] = [];
  for (const id of [1001, 1002]) {
    const softbet = { sessionId: await wallet.launch('softbet', id) };
    const slotegrator = { sessionId: await wallet.launch('slotegrator', id) };
    players.push({ id, currency: 'EUR', softbet, slotegrator });
    const { success, log } = (await call('selfValidate')).body;
    expect(success, log.join('\n')).toBe(true);
    // Only the first player's whole balance is above the stake limit.
    expect(log.filter((line) => /^(skipped|warning)/.test(line))).toHaveLength(id === 1001 ? 1 : 0);
  }
  expect(wallet.balances()).toEqual(OPENING_BALANCES);
  serve.child.kill('SIGINT');
  await serve.ended;

  const folder = folderFor(wallet, { players });
  expectBothSuitesPassed(await runCli(run, folder), folder);
  expect(wallet.balances()).toEqual(OPENING_BALANCES);
});

test('without a session that it launched, the run stops and says how to get one', async () => {
  const { status, output } = await runCli(
    ['run', '--provider', 'slotegrator'],
    folderFor(await startPhpWallet()),
  );
  expect(output).toMatch(/No such game session.*--wait-for-launch/);
  expect(status).toBe(2);
});

// It books reversals otherwise than the reference wallet, so it is a second opinion on the judging.
test('it is not blamed, whatever the order of the calls', async () => {
  const wallet = await startPhpWallet();
  const service = await startService({ host: '127.0.0.1', port: wallet.port });
  onTestFinished(() => service.close());
  const sandboxOf = (more) =>
    service.sandboxes.add('default', parseSettings(providers, { ...wallet.config, ...more }));
  await sandboxOf({});
  const sessionId = await wallet.launch('slotegrator', 1002);
  const sandbox = await sandboxOf({ players: [{ id: 1002, currency: 'EUR', sessionId }] });
  const play = async (text) =>
    (await runSuite(sandbox, parseScenario({ file: 'random.json', text }, providers), { seed: 1 }))
      .scenarios[0];
  expect(await findingsIn(randomScenarios(), { play })).toEqual([]);
  expect(wallet.balances()).toEqual(OPENING_BALANCES);
});
