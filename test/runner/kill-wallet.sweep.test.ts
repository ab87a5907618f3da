import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { packagePath } from '../../src/core/package-path.js';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { testWith } from '../support/needs.js';
import { configFor, findingsOf, withRig } from '../support/play-suite.js';
import { freshPostgres } from '../support/postgres.js';

const SLOW = { timeout: 300_000 };
const everyProvider = { providers: providers.map(({ name }) => name) };

/** Runs the command against a wallet in a process of its own, which `restart` kills. */
async function run(walletFlags: string, selection: string[], more = {}) {
  const origin = `http://127.0.0.1:${await freePort()}`;
  const wallet = `"${process.execPath}" "${packagePath('dist/cli.js')}" wallet ${walletFlags}`;
  const restart = 'kill -9 $(cat pid); sh start.sh';
  const config = { ...configFor(everyProvider, origin), port: await freePort(), restart, ...more };
  const folder = scratchFolder({
    'wagersim.yaml': JSON.stringify(config),
    'start.sh': `${wallet} >> wallet.log 2>&1 & echo $! > pid`,
  });
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  execSync('sh start.sh', { cwd: folder, stdio: 'ignore' });
  onTestFinished(
    () => void execSync('kill -9 $(cat pid) || true', { cwd: folder, stdio: 'ignore' }),
  );
  await expect.poll(() => read('wallet.log'), { timeout: 60_000 }).toContain('listening');
  const { status, output } = await runCli(
    ['run', ...selection, '--jobs', '1', '--json', 'report.json'],
    folder,
  );
  return { status, output, report: JSON.parse(read('report.json')) };
}

async function expectSurvival(db: string) {
  const { status, report } = await run(`--db '${db}'`, ['--tag', 'restart']);
  expect([...findingsOf(report), ...report.notices]).toEqual([]);
  expect([status, report.summary.skipped]).toEqual([0, 0]);
}

test('the reference wallet survives kill -9 on SQLite', SLOW, () => expectSurvival('wallet.db'));

testWith('PostgreSQL')('the reference wallet survives kill -9 on PostgreSQL', SLOW, async () =>
  expectSurvival(await freshPostgres()),
);

test('an outbox in memory is found', SLOW, async () => {
  const { report } = await run('--db wallet.db --defect outbox-in-memory', ['ucrm/restart-outbox']);
  expect(report.scenarios[0].findings).toMatchObject([
    { rule: 'ucrm/webhook-retried', advice: expect.stringContaining('to a table') },
  ]);
});

test('a wallet that does not come back gives an error, and no finding', SLOW, async () => {
  const config = { restart: 'kill -9 $(cat pid)', restartTimeoutMs: 1000 };
  const { status, output, report } = await run('', ['--tag', 'restart'], config);
  expect(output).toContain('did not answer again within 1000 ms');
  expect([status, findingsOf(report)]).toEqual([2, []]);
});

test('the built-in wallet is restarted for a defect that needs it', SLOW, async () => {
  const { status, output } = await runCli([
    'run',
    'betmakers/restart-open-bets',
    '--defect',
    'holds-in-memory',
  ]);
  expect([status, output]).toEqual([1, expect.stringContaining('general/restart-survived')]);
});

test('a service never runs the command, from its own config or from a sandbox', SLOW, () =>
  withRig({ providers: ['betmakers'] }, async ({ walletUrl }) => {
    const restart = 'touch restarted';
    const config = { ...configFor({ providers: ['betmakers'] }, walletUrl), port: 0, restart };
    const folder = scratchFolder({ 'wagersim.yaml': JSON.stringify(config) });
    const url = await startCli(['serve'], folder).listening();

    const { output } = await runCli(['run', '--server', url, '--tag', 'restart'], folder);
    expect(output).toContain('Every scenario was skipped');
    const reply = await fetch(`${url}/_sim/sandboxes`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ name: 'qa', walletUrl, config: { restart } }),
    });
    expect([reply.status, await reply.text()]).toEqual([400, expect.stringContaining('restart')]);
    expect(existsSync(join(folder, 'restarted'))).toBe(false);
  }),
);
