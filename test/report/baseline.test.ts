import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { openBaseline } from '../../src/cli/open-baseline.js';
import { unfinishedRun } from '../../src/runner/run-suite.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { configFor } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

const REFUND = 'softbet/duplicate-refund';
const ROLLBACK = 'softbet/duplicate-rollback';
const broken = ['--defect', 'refund-replay-applied,balance-as-number', '--baseline', 'known.yaml'];
const baseline = `# Ours.
known:
  - scenario: ${REFUND}
    rule: softbet/refund-idempotent
    reason: WAL-007 # Due in spring.
  - { scenario: ${REFUND}, rule: softbet/reply-valid, reason: WAL-008 }
`;
const reports = ['--json', 'r.json', '--junit', 'r.xml', '--html', 'r.html'];
const read = (folder, file) => readFileSync(join(folder, file), 'utf8');

test('a known finding does not fail the run, even a strict one, and shows in every report', async () => {
  const folder = scratchFolder({ 'known.yaml': baseline });
  const { status, output } = await runCli(
    ['run', REFUND, '--strict', ...broken, ...reports],
    folder,
  );
  expect(status).toBe(0);
  for (const text of [output, read(folder, 'r.xml'), read(folder, 'r.html')]) {
    expect(text).toContain('Known, from the baseline: WAL-007');
  }
  expect(JSON.parse(read(folder, 'r.json'))).toMatchObject({
    summary: { passed: 0, warned: 1, failed: 0, skipped: 0 },
    scenarios: [
      { status: 'warned', findings: [{ known: 'WAL-008' }, { level: 'must', known: 'WAL-007' }] },
    ],
    baseline: { known: 2, stale: [] },
  });
});

test('a new finding fails the run beside a known one', async () => {
  const folder = scratchFolder({ 'known.yaml': baseline });
  const { status, output } = await runCli(['run', REFUND, ROLLBACK, ...broken], folder);
  expect(status).toBe(1);
  expect(output).toMatch(new RegExp(`Replay: .* ${ROLLBACK} [^]*0 passed, 1 warned, 1 failed`));
  expect(output.match(/Replay: .* run \S+/g)?.map((line) => line.split(' ').at(-1))).toEqual([
    ROLLBACK,
    ROLLBACK,
  ]);
});

test('an entry excuses its own rule only', async () => {
  const folder = scratchFolder({ 'known.yaml': baseline.replace('refund-idem', 'bet-idem') });
  expect((await runCli(['run', REFUND, ...broken], folder)).status).toBe(1);
});

test('a stale entry is reported in every report', async () => {
  const folder = scratchFolder({ 'known.yaml': baseline });
  const { status, output } = await runCli(
    ['run', REFUND, '--baseline', 'known.yaml', ...reports],
    folder,
  );
  expect(status).toBe(0);
  for (const text of [output, read(folder, 'r.xml'), read(folder, 'r.html')]) {
    expect(text).toContain('known.yaml:3: stale entry');
  }
  expect(JSON.parse(read(folder, 'r.json')).baseline.stale).toMatchObject([
    { line: 3 },
    { line: 6 },
  ]);
});

test('an entry is not stale when its scenario is skipped or not selected', async () => {
  const folder = scratchFolder({
    'known.yaml': `${baseline}  - { scenario: softbet/odd, rule: softbet/bet-debited, reason: x }`,
    'odd.yaml': '{ provider: softbet, player: { currency: ZZZ }, steps: [balance] }',
  });
  const { output } = await runCli(
    ['run', 'odd.yaml', ROLLBACK, '--baseline', 'known.yaml'],
    folder,
  );
  expect(output).toContain('1 passed, 0 warned, 0 failed, 1 skipped');
  expect(output).not.toContain('stale');
});

test('the first baseline is written from a run, and the next run passes by it', async () => {
  const folder = scratchFolder();
  expect(await runCli(['run', REFUND, ...broken], folder)).toMatchObject({
    status: 2,
    output: expect.stringContaining('Add --update-baseline'),
  });
  await runCli(['run', REFUND, ...broken, '--update-baseline'], folder);
  expect((await runCli(['run', REFUND, ...broken], folder)).status).toBe(0);
});

test('an update keeps reasons, comments and unplayed entries, and drops stale ones', async () => {
  const stale = `  - { scenario: ${ROLLBACK}, rule: softbet/bet-debited, reason: gone }\n`;
  const folder = scratchFolder({
    'known.yaml': `${baseline}${stale}---\n`.replaceAll('\n', '\r\n'),
  });
  await runCli(['run', ROLLBACK, ...broken, '--update-baseline'], folder);
  const text = read(folder, 'known.yaml');
  expect(text.startsWith(baseline)).toBe(true);
  expect(parse(text).known.map(({ rule }) => rule)).toEqual([
    'softbet/refund-idempotent',
    'softbet/reply-valid',
    'softbet/reply-valid',
    'softbet/rollback-idempotent',
  ]);
});

test('an entry needs a reason and a real rule', async () => {
  const folder = scratchFolder({ 'known.yaml': baseline.replace('idempotent', 'idempotant') });
  expect((await runCli(['run', ...broken], folder)).output).toMatch(
    /^known.yaml:4:5: rule: .* Did you mean "softbet\/refund-idempotent"\?/,
  );
  writeFileSync(join(folder, 'known.yaml'), baseline.replace(/ +reason.*/, ''));
  expect((await runCli(['run', ...broken], folder)).output).toContain('reason: is missing');
});

test.each([
  [[], 1],
  [['--update-baseline'], 2],
])('a wallet that dies is neither excused nor recorded (%j)', async (flags, expected) => {
  const wallet = await stubWallet(({ action }, response) => {
    if (action === 'balance') return { status: 'RC_OK', balance: '100.00' };
    response.socket.server.close().closeAllConnections();
    return undefined;
  });
  const known = `known: [{ scenario: ${REFUND}, rule: softbet/reply-valid, reason: x }]`;
  const setup = { providers: ['softbet'], hooks: false, config: { port: 0 } };
  const folder = scratchFolder({
    'known.yaml': known,
    'wagersim.yaml': stringify(configFor(setup, wallet.origin)),
  });
  const { status, output } = await runCli(
    ['run', REFUND, '--baseline', 'known.yaml', ...flags],
    folder,
  );
  expect(output).toMatch(
    /The wallet stopped answering during the run.\s+1 problem. 0 passed, 0 warned, 1 failed/,
  );
  expect(status).toBe(expected);
  expect(read(folder, 'known.yaml')).toBe(known);
});

test('an entry with no scenario is told of, and only a finished run updates the file', () => {
  const file = join(scratchFolder({ 'known.yaml': baseline }), 'known.yaml');
  const run = { ...unfinishedRun('', { seed: 1, startedAt: new Date() }, []), error: undefined };
  run.summary.passed = 1;
  const judge = (isWhole: boolean, interrupted = false) =>
    openBaseline({ baseline: file, updateBaseline: true }, isWhole)!.judge({ ...run, interrupted });
  expect(judge(false, true).error).toBe(`The run was interrupted. ${file} is left as it was.`);
  expect(judge(false).notices).toEqual([`Wrote ${file}.`]);
  expect(judge(true).notices[0]).toContain(`:3: the suite has no scenario ${REFUND}.`);
});
