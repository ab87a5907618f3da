import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder, startCli } from '../support/cli.js';

const hunt = ['explore', '--provider', 'softbet', '--defect', 'wrong-reversal', '--runs', '40'];
const readJson = (folder, name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));

test('a finding is saved as a scenario that fails under run, and passes once the wallet is fixed', async () => {
  const taken = 'found/softbet-reversal-applied.yaml';
  const folder = scratchFolder({ [taken]: 'mine' });
  const { status, output } = await runCli([...hunt, '--out', 'found', '--json', 'a.json'], folder);
  expect(status).toBe(1);

  const { summary, scenarios, runs } = readJson(folder, 'a.json');
  const rules = scenarios.flatMap(({ findings }) => findings.map(({ rule }) => rule));
  expect(rules).toEqual([...new Set(rules)]);
  expect(summary.failed).toBe(scenarios.filter((one) => one.status === 'failed').length);
  expect(runs.played).toBe(40);
  expect(readFileSync(join(folder, taken), 'utf8')).toBe('mine');

  const saved = scenarios[rules.indexOf('softbet/reversal-applied')];
  expect(saved).toMatchObject({ file: 'found/softbet-reversal-applied-2.yaml', steps: 2 });
  expect(output).toContain(saved.replay.replace(/^wagersim/, 'cli.js'));
  const replay = saved.replay.split(' ').slice(1);
  expect((await runCli([...replay, '--json', 'b.json'], folder)).status).toBe(1);
  const [{ rule, origin }] = saved.findings;
  expect(readJson(folder, 'b.json').scenarios[0].findings).toMatchObject([{ rule, origin }]);
  expect((await runCli(['run', saved.file], folder)).status).toBe(0);
});

test('a time budget ends a run that has no other limit, and nothing is saved for a correct wallet', async () => {
  const folder = scratchFolder();
  const args = ['explore', '--provider', 'betmakers', '--time', '1s', '--json', 'a.json'];
  expect((await runCli(args, folder)).status).toBe(0);
  expect(readJson(folder, 'a.json')).toMatchObject({ endedBy: 'time', scenarios: [] });
  expect(readdirSync(folder)).toEqual(['a.json']);
});

test('Ctrl-C still gives the report, but no verdict', async () => {
  const folder = scratchFolder();
  const args = ['explore', '--provider', 'betmakers', '--time', '1h', '--json', 'a.json'];
  const { child, printed, ended } = startCli(args, folder);
  await printed(/runs played/);
  child.kill('SIGINT');
  expect((await ended).status).toBe(2);
  expect(readJson(folder, 'a.json')).toMatchObject({ interrupted: true, endedBy: 'interruption' });
});

test.each([
  [['--time', 'soon'], '--time "soon" is not a duration'],
  [['--out', 'file/below'], 'Cannot save scenarios in file/below'],
])('%s is refused before anything is played', async (flags, message) => {
  const { status, output } = await runCli(['explore', ...flags], scratchFolder({ file: '' }));
  expect(output).toContain(message);
  expect(status).toBe(2);
});
