import { join } from 'node:path';
import Libsql from 'libsql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { providers } from '../../simulators/index.js';
import { startWagersim } from '../../src/api/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { startService } from '../../src/server/start-service.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { scratchFolder } from '../support/cli.js';
import {
  configFor,
  findingsOf,
  playSuite,
  rulesBroken,
  skippedIn,
  withRig,
} from '../support/play-suite.js';

vi.spyOn(console, 'error').mockReturnValue();

const all = providers.map(({ name }) => name);
const findingsIn = (report) => report.scenarios.flatMap(({ findings }) => findings);

/** Plays against a wallet in this process. `whileDown` is given its database. */
async function playRestarting(setup, selectors: string[], whileDown?) {
  const db = join(scratchFolder(), 'wallet.db');
  const settingsFor = (origin) => parseSettings(providers, configFor(setup, origin));
  const service = await startService({ host: '127.0.0.1', port: 0 });
  const start = (port) =>
    startReferenceWallet(settingsFor('http://127.0.0.1:1'), service.url, {
      port,
      db,
      defect: setup.defect,
    });
  let wallet = await start(0);
  onTestFinished(() => wallet.close().then(() => service.close()));
  const sandbox = await service.sandboxes.add('default', settingsFor(wallet.url));
  const run = async () => {
    await wallet.close();
    whileDown?.(new Libsql(db));
    await new Promise((resolve) => setTimeout(resolve, 60));
    wallet = await start(Number(new URL(wallet.url).port));
  };
  const scenarios = selectScenarios(sandbox, { selectors, tags: ['restart'] });
  return runSuite(sandbox, scenarios, { seed: 1, jobs: 1, restart: { run, timeoutMs: 30_000 } });
}

describe('restarts', () => {
  test.for([true, false])('the reference wallet survives them (hooks: %s)', async (hooks) => {
    const report = await playRestarting({ providers: hooks ? all : ['betmakers'], hooks }, []);
    expect([...findingsOf(report), ...skippedIn(report), ...report.notices]).toEqual([]);
    const failures = report.scenarios.flatMap(({ journal }) => journal.map((one) => one.failure));
    expect(failures).toContain('the wallet was restarting');
  });

  test.for([
    ['holds-in-memory', 'betmakers', 'restart-open-bets', /holds and grants in the database/],
    ['ids-in-memory', 'betmakers', 'restart-repeats', /each call's id/],
    ['ids-in-memory', 'softbet', 'restart-repeats', /each call's id/],
    ['ids-in-memory', 'slotegrator', 'restart-repeats', /each call's id/],
    ['ids-in-memory', 'ucrm', 'restart-repeats', /each call's id/],
  ] as const)('%s gives %s one finding', async ([defect, provider, scenario, advice]) => {
    const report = await playRestarting({ providers: [provider], defect }, []);
    expect(findingsIn(report)).toMatchObject([
      { rule: 'general/restart-survived', advice: expect.stringMatching(advice) },
    ]);
    expect(report.scenarios.find(({ status }) => status === 'failed')!.id).toBe(
      `${provider}/${scenario}`,
    );
  });

  test('a call that was acknowledged in a burst, and not kept, is found', async () => {
    const loseMoney = (db) => db.exec("update players set cash = '0'");
    const setup = { providers: ['softbet'] };
    const report = await playRestarting(setup, ['softbet/restart-under-load'], loseMoney);
    expect(rulesBroken(report)).toEqual(['general/restart-survived']);
  });

  test('a bug that needs no restart is not put down to one', async () => {
    const setup = { providers: ['betmakers'], defect: 'hold-leaked' };
    const report = await playRestarting(setup, ['betmakers/restart-open-bets']);
    expect(rulesBroken(report)).toEqual(['betmakers/stake-refunded']);
  });

  test('without a command, their scenarios are skipped before any call', async () => {
    const report = await playSuite({ providers: ['betmakers'] }, ['betmakers/restart-repeats']);
    expect(report.scenarios).toMatchObject([
      { status: 'skipped', reason: expect.stringContaining('`restart` command'), journal: [] },
    ]);
  });

  test.for([
    ['[parallel: [restart]]', /under its `during`/],
    ['[restart: { during: [expect: { cash: 1 }] }]', /only actions with no `expect`/],
    ['[restart: { during: [restart] }]', /only actions/],
    ['[restart: { command: reboot }]', /command/],
  ] as const)('the steps %s are refused', ([steps, message]) => {
    const text = `{ provider: betmakers, steps: ${steps} }`;
    expect(() => parseScenario({ file: 'a.yaml', text }, providers)).toThrow(message);
  });
});

describe('the restart command', () => {
  const setup = { providers: ['betmakers'] };

  test.for([
    ['echo no such service; exit 3', /ended with status 3\. It printed: no such service/],
    ['sleep 30', /did not end within 300 ms/],
  ] as const)('`%s` ends the run with an error, and blames nobody', ([restart, message]) =>
    withRig(setup, async ({ walletUrl }) => {
      const config = { ...configFor(setup, walletUrl), port: 0, restart, restartTimeoutMs: 300 };
      const folder = scratchFolder({ 'wagersim.yaml': JSON.stringify(config) });
      const sim = await startWagersim({ config: join(folder, 'wagersim.yaml') });
      onTestFinished(sim.close);
      const error = (await sim
        .run([], { tags: ['restart'] })
        .catch((thrown: unknown) => thrown)) as Error;
      expect(error.message).toMatch(message);
      expect(findingsOf(error.cause)).toEqual([]);
    }),
  );

  test('is not taken from a config that is no file, nor from a sandbox', async () => {
    const config = { ...configFor(setup, 'http://127.0.0.1:1'), restart: 'true' };
    await expect(startWagersim({ config })).rejects.toThrow(/restart: .*only from a config file/);
    expect(() => parseSettings(providers, config)).toThrow(/restart/);
  });
});

describe('hang-ups', () => {
  const selectors = all.map((name) => `${name}/hang-ups`);

  test('the reference wallet survives them', async () => {
    const report = await playSuite({ providers: all }, selectors);
    expect([...findingsOf(report), ...skippedIn(report)]).toEqual([]);
  });

  test('a claim that is never released is put down to them, for each provider', async () => {
    const report = await playSuite({ providers: all, defect: 'claim-never-released' }, selectors);
    expect(rulesBroken(report)).toEqual(['general/hang-up-survived']);
    const failed = report.scenarios.filter(({ status }) => status === 'failed');
    expect(new Set(failed.map(({ provider }) => provider))).toEqual(new Set(all));
  });
});
