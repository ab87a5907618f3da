import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { runCli, scratchFolder, startCli } from '../support/cli.js';
import { CHROMIUM, testWith } from '../support/needs.js';
import { configFor, startRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

const BRIEF = ['load', '--duration', '1s', '--concurrency', '8'];

function folderFor(walletOrigin: string, config = {}) {
  const setup = { providers: ['softbet'], hooks: false, config: { port: 0, ...config } };
  return scratchFolder({ 'wagersim.yaml': stringify(configFor(setup, walletOrigin)) });
}

test('with no config it plays the reference wallet, says so, and writes its figures', async () => {
  const folder = scratchFolder();
  const { status, output } = await runCli(
    [...BRIEF, '--provider', 'betmakers', '--json', 'r.json'],
    folder,
  );
  expect(status, output).toBe(0);
  expect(output).toMatch(/^No config, so this plays against the built-in reference wallet/);
  expect(output).toMatch(/betmakers reserve +\d+.* 10,000\n/);
  const report = JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8'));
  expect(report).toMatchObject({ status: 'passed', providers: ['betmakers'], findings: [] });
  expect(report.audit).toHaveLength(10);
});

test('a lost update gives status 1, its rule and a replay', async () => {
  const { status, output } = await runCli([
    ...BRIEF,
    '--provider',
    'softbet',
    '--defect',
    'lost-update',
  ]);
  expect(status).toBe(1);
  expect(output).toContain('must · softbet/parallel-calls-add-up');
  expect(output).toMatch(/Replay: node \S+ load .*--defect lost-update --concurrency 8/);
});

test('a threshold alone sets the status', async () => {
  const { origin } = await stubWallet(({ action }) =>
    action === 'balance'
      ? { status: 'RC_OK', balance: '10.00', currency: 'EUR' }
      : { status: action === 'bet' ? 'RC_ERROR_UNKNOWN' : 'RC_TRANSACTION_DOES_NOT_EXIST' },
  );
  const folder = folderFor(origin, { rules: { 'softbet/valid-call-accepted': 'off' } });
  const { status, output } = await runCli([...BRIEF, '--max-errors', '1'], folder);
  expect(status, output).toBe(1);
  expect(output).toContain('Failed under load: 1 threshold missed');
});

test('Ctrl-C audits, puts the balances back and gives no verdict', async () => {
  const rig = await startRig({ providers: ['softbet'] });
  onTestFinished(() => rig.close());
  const headers = { authorization: `Bearer ${rig.sandbox.settings.hooks!.token}` };
  const balances = async () =>
    (await fetch(`${rig.walletUrl}/hooks/players/p_1`, { headers })).json();
  const before = await balances();
  const cli = startCli(
    ['load', '--duration', '10m', '--concurrency', '4', '--players', '1'],
    folderFor(rig.walletUrl),
  );
  await expect.poll(balances, { timeout: 100_000 }).not.toEqual(before);
  cli.child.kill('SIGINT');
  const { status, output } = await cli.ended;
  expect(status, output).toBe(2);
  expect(output).toContain('Audit of 1 player: 1 exact.');
  expect(await balances()).toEqual(before);
});

test.each([
  ['--rate 0', 'from 1 to 100000'],
  ['--rate 5 --concurrency 2', 'cannot be used with'],
  ['--duration 10', '--duration'],
  ['--duration 2d', 'from 1s to 24h'],
  ['--fault gremlins', 'duplicate, lose-reply'],
  ['--fault-share 90', 'from 0 to 50'],
  ['--max-latency 250', 'such as p99=250'],
  ['--min-throughput 500', 'Raise --rate'],
])('%s is refused with the remedy', async (flags, remedy) => {
  const { status, output } = await runCli(['load', ...flags.split(' ')]);
  expect([status, output]).toEqual([2, expect.stringContaining(remedy)]);
});

testWith('Chromium')(
  "the HTML report draws its charts on a phone, and keeps a wallet's text as text",
  async () => {
    const { origin } = await stubWallet(({ action, amount }) =>
      action === 'win' && amount !== '1.25'
        ? { status: 'RC_ERROR_UNKNOWN', error_description: '<img src=x>' }
        : { status: 'RC_OK', balance: '10.00', currency: 'EUR', transaction_id: 't' },
    );
    const folder = folderFor(origin);
    await runCli([...BRIEF, '--html', 'r.html'], folder);
    const browser = await chromium.launch({ executablePath: CHROMIUM });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
    await page.goto(pathToFileURL(join(folder, 'r.html')).href);

    expect(await page.textContent('h1')).toMatch(/^Failed under load/);
    expect(await page.textContent('#findings')).toContain('<img src=x>');
    expect(await page.locator('img, script').count()).toBe(0);
    expect(await page.locator('#timeline path[d^="M"]').count()).toBeGreaterThanOrEqual(3);
    expect(await page.locator('#actions .deadline').count()).toBe(
      await page.locator('#actions tr:has(td)').count(),
    );
    expect(await page.content()).not.toMatch(/NaN|Infinity/);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  },
);
