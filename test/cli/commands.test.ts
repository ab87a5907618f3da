import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { providers } from '../../simulators/index.js';
import { loadConfig } from '../../src/core/config/load-config.js';
import { commandAsStarted } from '../../src/report/replay-command.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { configFor } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

function elementsOf(xml: string) {
  const elements: { name: string; attributes: object }[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => elements.push(tag));
  parser.write(xml).close();
  return elements;
}

test('with no config, run plays the reference wallet and says so', async () => {
  const { status, output } = await runCli([
    'run',
    'softbet/bonus-buy-zero-amount',
    'softbet/duplicate-refund',
  ]);
  expect(output).toMatch(/built-in reference wallet[^]*2 passed, 0 warned, 0 failed/);
  expect(status).toBe(0);
});

test('a failure names the line, the rule, the money, the exchange and its replay', async () => {
  const { status, output } = await runCli([
    'run',
    'softbet/duplicate-refund',
    '--defect',
    'refund-replay-applied',
    '--seed',
    '7',
  ]);
  expect(output).toMatch(
    new RegExp(
      [
        '✗ 1. A refund that is delivered again moves its money again',
        'must · the player gains 10.00 EUR · softbet/refund-idempotent \\(Slots Integration Guide §8.7\\)',
        '  bet b1 10.00 → 200 RC_OK; balance 90.00',
        '  refund r1 10.00 \\(duplicate\\) → 200 RC_OK; balance 100.00',
        '  refund r1 10.00 \\(duplicate\\) → 200 RC_OK; balance 110.00',
        '  A repeated delivery of refund r1 credited 10.00 EUR again.',
        '  expected balance 100.00, wallet says 110.00',
        'Fix: Record each refund under its own transaction_id.*',
        'Replay: .* # \\S+/scenarios/softbet/duplicate-refund.yaml:8',
      ].join('\n  '),
    ),
  );
  expect(status).toBe(1);
  const replay = /Replay: node \S+cli\.js (.*?) +#/.exec(output)![1]!;
  expect(await runCli(replay.split(' '))).toMatchObject({ status: 1 });
});

test('--verbose prints every exchange and finding', async () => {
  const args = ['run', 'softbet/duplicate-refund', '--defect', 'refund-replay-applied'];
  const { output } = await runCli([...args, '--verbose']);
  expect(output).toMatch(/→ POST \/softbet {2}action=bet&/);
  expect(output).toContain('← 200 {"status":"RC_OK","balance":"110.00"');
  expect(output).toContain('must  softbet/refund-idempotent');
});

test('a warning fails the run under --strict only', async () => {
  const args = ['run', 'softbet/stale-calls', '--defect', 'no-freshness'];
  expect(await runCli(args)).toEqual({ status: 0, output: expect.stringContaining('1 warned') });
  expect(await runCli([...args, '--strict'])).toEqual({
    status: 1,
    output: expect.stringContaining('1 failed'),
  });
});

test("no report shows a secret, and a wallet's text stays text in each", async () => {
  const secret = 'very/secret "value"';
  const hostile = '\u001b[2J\u0000</failure><b>]]>';
  const wallet = await stubWallet(({ action }, response, { headers }) => {
    if (action === 'balance') return { status: 'RC_OK', balance: '100.00' };
    response.end(
      `${hostile} ${secret} ${JSON.stringify(secret)} ${encodeURIComponent(secret)} ${headers['x-gate']}`,
    );
    return undefined;
  });
  const config = {
    port: 0,
    softbet: { secret: '${TEST_SECRET}' },
    outbound: { headers: { 'X-Gate': 'gate-pass' } },
  };
  const folder = scratchFolder({
    'wagersim.yaml': stringify(
      configFor({ providers: ['softbet'], hooks: false, config }, wallet.origin),
    ),
  });
  const args = ['run', 'softbet/refund', '--json', 'report.json', '--junit', 'report.xml'];
  const { status, output } = await runCli(args, folder, { TEST_SECRET: secret });
  const [json, xml] = ['report.json', 'report.xml'].map((file) =>
    readFileSync(join(folder, file), 'utf8'),
  );

  expect(status).toBe(1);
  for (const text of [output, json, xml]) {
    expect(text).toContain('[secret] ');
    expect(text).not.toMatch(/very(\/|%2F)secret|gate-pass/);
    expect(text).not.toContain('\u001b');
  }
  expect(JSON.parse(json!)).toMatchObject({
    summary: { passed: 0, warned: 0, failed: 1, skipped: 0 },
    scenarios: [
      {
        id: 'softbet/refund',
        provider: 'softbet',
        status: 'failed',
        findings: [{ rule: 'softbet/reply-valid', level: 'must' }],
      },
    ],
  });
  expect(elementsOf(xml!).filter(({ name }) => !name.startsWith('propert'))).toMatchObject([
    { name: 'testsuites', attributes: { tests: '1', failures: '1' } },
    { name: 'testsuite' },
    { name: 'testcase', attributes: { name: 'softbet/refund' } },
    { name: 'failure', attributes: { type: 'softbet/reply-valid' } },
  ]);
});

test('init writes a config that loads, and overwrites nothing', async () => {
  const folder = scratchFolder();
  expect((await runCli(['init'], folder)).status).toBe(0);
  const { sandbox } = loadConfig(join(folder, 'wagersim.yaml'), providers);
  expect(Object.keys(sandbox.providers)).toEqual(providers.map(({ name }) => name));
  expect(await runCli(['init'], folder)).toEqual({
    status: 2,
    output: expect.stringContaining('is there already'),
  });
});

test('wagersim.yml is a config too, and its unset variables are named together', async () => {
  const folder = scratchFolder({ 'wagersim.yml': 'host: ${UNSET_A}\nport: ${UNSET_B}' });
  expect(await runCli(['run'], folder)).toEqual({
    status: 2,
    output: expect.stringMatching(/^wagersim.yml:1:.* variables UNSET_A, UNSET_B are not set/),
  });
});

test('a provider that is not selected needs no variables, and a default is refused', () => {
  const config = { ucrm: { secret: '${UNSET_A}' } };
  const folder = scratchFolder({
    'a.yaml': stringify(
      configFor({ providers: ['softbet', 'slotegrator', 'ucrm'], config }, 'http://127.0.0.1:1'),
    ),
    'b.yaml': '# ${A:-b}\nport: ${PORT:-4010}',
  });
  const load = (file: string, selected?: string[]) =>
    loadConfig(join(folder, file), providers, selected);
  expect(Object.keys(load('a.yaml', ['softbet']).sandbox.providers)).toEqual([
    'softbet',
    'slotegrator',
  ]);
  expect(() => load('a.yaml', ['ucrm'])).toThrow('UNSET_A is not set');
  expect(() => load('b.yaml')).toThrow('b.yaml:2: a variable takes no default');
});

test.each([
  ['/app/node_modules/.bin/wagersim', 'npx wagersim'],
  ['/usr/local/bin/wagersim', 'wagersim'],
  [join(process.cwd(), 'dist/cli.js'), 'node dist/cli.js'],
])('started as %s, a replay begins with `%s`', (script, command) => {
  expect(commandAsStarted(script).join(' ')).toBe(command);
});

test('list shows scenarios, rules, actions and defects', async () => {
  const { output } = await runCli(['list']);
  for (const id of [
    'softbet/duplicate-refund',
    'softbet/zero-amount-accepted',
    'softbet.bet',
    'lost-update',
  ]) {
    expect(output).toContain(`\n${id} `);
  }
});

test("list shows the user's own scenarios, by folder and tag", async () => {
  const tagged = (tag) => `provider: softbet\ntitle: Mine\ntags: ${tag}\nsteps: [balance]`;
  const folder = scratchFolder({ 'qa/a.yaml': tagged('smoke'), 'qa/b.yaml': tagged('slow') });
  expect(await runCli(['list', 'scenarios', 'qa', '--tag', 'smoke'], folder)).toEqual({
    status: 0,
    output: 'softbet/a  smoke  Mine\n',
  });
});

const files = {
  'typo.yaml': 'provider: softbet\nsteps:\n  - bet: { amont: 1 }',
  'skips.yaml': 'provider: softbet\nplayer: { currency: SEK }\nsteps: [balance]',
  'remote.yaml': stringify(configFor({ providers: ['softbet'] }, 'https://wallet.example')),
};

test.each([
  ['run typo.yaml', /^typo.yaml:3:12: bet.amont: is not a known key. Did you mean "amount"\?$/m],
  ['run typo', /Did you mean "typo.yaml"/],
  ['list scenarios .', /^remote.yaml:1:1: .*\ntypo.yaml:3:12: /],
  ['run skips.yaml', /Every scenario was skipped/],
  ['run softbet/duplicate-refnd', /Did you mean "softbet\/duplicate-refund"/],
  ['run --tag golive', /Did you mean "go-live"/],
  ['run --provider softbat', /Did you mean "softbet"/],
  ['run --defect lost-updte', /^Cannot start the reference wallet: there .* mean "lost-update"/],

  ['run --seed x', /whole number/],
  ['run --config missing.yaml', /missing.yaml: there is no such file/],
  ['run --config remote.yaml', /^remote.yaml:\d+:\d+: softbet.walletUrl: .*testWallet: true/],
  ['run --json .', /Cannot write the report/],
  ['run --json typo.yaml/report.json', /: typo.yaml is a file, not a folder/],
  ['run --html new/', /new\/: it is a folder/],
  ['run --junit same --json ./same', /--json and --junit both name same/],
  ['run --junit --html h.html', /'--html' is invalid. Give a path/],
  ['run --junit ', /'' is invalid. Give a path/],
  ['rnu', /Did you mean run/],
])('`wagersim %s` makes no run, and says why', async (command, message) => {
  const { status, output } = await runCli(command.split(' '), scratchFolder(files));
  expect(output).toMatch(message);
  expect(output).not.toMatch(/^ +at /m);
  expect(status).toBe(2);
});

test.each([
  ['run typo.yaml', ['json', 'junit', 'html'], 'is not a known key'],
  ['run skips.yaml', ['json', 'junit', 'html'], 'Every scenario was skipped'],
  ['explore --config missing.yaml', ['json'], 'there is no such file'],
  ['load --config missing.yaml', ['json', 'html'], 'there is no such file'],
])('`wagersim %s` puts its cause in place of old reports', async (command, formats, cause) => {
  const folder = scratchFolder({ ...files, json: 'old', junit: 'old', html: 'old' });
  const flags = formats.flatMap((format) => [`--${format}`, format]);
  expect((await runCli([...command.split(' '), ...flags], folder)).status).toBe(2);
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');
  for (const format of formats) expect(read(format)).toContain(cause);
  expect(JSON.parse(read('json')).error).toContain(cause);
  if (!formats.includes('junit')) return;
  const elements = elementsOf(read('junit'));
  expect([elements[0], elements.at(-1)]).toMatchObject([
    { attributes: { errors: '1' } },
    { name: 'error' },
  ]);
});

test.each([
  ['pact write a/b', /Cannot write the pacts to a\/b: ENOENT/],
  ['run --json a/b/report.json', /Cannot write the report a\/b\/report.json: ENOENT/],
  ['serve --port 0 --db a/b/sim.db', /a\/b\/sim.db: ENOENT/],
])('`wagersim %s` gives up on a folder that cannot be made', async (command, message) => {
  // A working folder that has been removed still seems to be there, and takes no new folder.
  const folder = scratchFolder({
    'work/remove.cjs': "require('node:fs').rmSync(process.cwd(), { recursive: true });",
  });
  const env = { NODE_OPTIONS: '--require ./remove.cjs' };
  expect(await runCli(command.split(' '), join(folder, 'work'), env)).toEqual({
    status: 2,
    output: expect.stringMatching(message),
  });
});
