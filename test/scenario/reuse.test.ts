import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { findScenarios } from '../../src/runner/scenario/find-scenarios.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { runCli, scratchFolder } from '../support/cli.js';

const files = {
  'mine/lib/rounds.yaml': `shared:
  refunded:
    - use: staked
      with: { amount: '\${stake}' }
    - refund: { of: b }
      fault: duplicate
  staked:
    - bet: { amount: \${amount} }
      name: b
`,
  'mine/money.yaml': `title: A refund in \${currency}
provider: softbet
table:
  yen: { currency: JPY, stake: 7 }
  007: { currency: KWD, stake: 0.125 }
player: { currency: '\${currency}' }
steps:
  - use: lib/rounds.yaml#refunded
    with: { stake: '\${stake}' }
  - expect: { cash: 100 }
`,
};
const parse = (text) => () =>
  parseScenario({ file: 'a.yaml', text: `provider: softbet\n${text}` }, providers);

test('each row is a scenario with an id of its own, and a file of shared steps is none', async () => {
  const folder = scratchFolder(files);
  expect((await runCli(['run', 'mine', '--json', 'r.json'], folder)).status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, 'r.json'), 'utf8')).scenarios).toMatchObject([
    { id: 'softbet/money/yen', title: 'A refund in JPY', status: 'passed' },
    { id: 'softbet/money/007', title: 'A refund in KWD', status: 'passed' },
  ]);
});

test('a finding points into the shared file, and its replay plays that row alone', async () => {
  const args = ['run', 'mine/money.yaml#007', '--defect', 'refund-replay-applied'];
  const { output } = await runCli(args, scratchFolder(files));
  expect(output).toContain('mine/lib/rounds.yaml:5');
  expect(output).toContain('credited 0.125 KWD again');
  expect(output).toContain("cli.js run 'mine/money.yaml#007'");
  expect(output).toContain('0 passed, 0 warned, 1 failed');
});

test('an error in shared steps names their line, each use and the row', async () => {
  const folder = scratchFolder({
    ...files,
    'mine/money.yaml': files['mine/money.yaml'].replace('7 }', '7.5 }'),
  });
  expect((await runCli(['run', 'mine'], folder)).output).toMatch(
    /mine\/lib\/rounds.yaml:8:14: .*7.5 has more decimals than JPY.*\(used at mine\/lib\/rounds.yaml:3\) \(used at mine\/money.yaml:8\) \(in the row yen, line 4\)/,
  );
});

test("a scenario's text carries its step files, and nothing else is read for it", () => {
  const { text, steps } = findScenarios([join(scratchFolder(files), 'mine')], providers)[0]!;
  expect(parseScenario(structuredClone(text), providers)[0]!.steps).toEqual(steps);
  expect(() => parseScenario({ ...text, stepFiles: {} }, providers)).toThrow(
    'did not come with the scenario',
  );
});

test('step files alone make no run', async () => {
  expect(await runCli(['run', 'mine/lib'], scratchFolder(files))).toMatchObject({
    status: 2,
    output: expect.stringContaining('only shared steps'),
  });
});

const chain = (length, step) =>
  `steps: [{ use: s0, with: { x: x } }]\nshared:\n  s${length}: [balance]\n` +
  Array.from({ length }, (_none, at) => `  s${at}: [${step(`s${at + 1}`)}]`).join('\n');

test.each([
  ['a misspelt name', 'shared: { round: [balance] }\nsteps: [use: ruond]', 'Did you mean "round"?'],
  [
    'a misspelt value',
    'table: { a: { stake: 1 } }\nsteps: [bet: { amount: ${steak} }]',
    'Did you mean "stake"?',
  ],
  ['a cycle', 'shared: { a: [use: b], b: [use: a.yaml#a] }\nsteps: [use: a]', 'uses itself'],
  ['a long chain', chain(11, (next) => `use: ${next}`), 'more than 10 deep'],
  ['steps that multiply', chain(9, (next) => `use: ${next},`.repeat(9)), 'past 20000 steps'],
  [
    'values that multiply',
    chain(9, (next) => `{ use: ${next}, with: { x: '${'${x}'.repeat(99)}' } }`),
    'more than 4 MB',
  ],
  ['an empty table', 'table: {}\nsteps: [balance]', 'has no rows'],
  ['a row name with a space', 'table: { a b: {} }\nsteps: [balance]', 'is not a usable name'],
])('%s is refused', (_name, text, message) => {
  expect(parse(text)).toThrow(message);
});
