import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/core/package-path.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { editorComplaints } from '../support/editor.js';

test('an editor accepts every shipped scenario', () => {
  const files = readdirSync(packagePath('scenarios'), { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.yaml'),
  );
  const complaints = files.flatMap((file) =>
    editorComplaints('scenario', readFileSync(packagePath('scenarios', file), 'utf8')).map(
      (one) => `${file}: ${one}`,
    ),
  );
  expect(files.length).toBeGreaterThan(50);
  expect(complaints).toEqual([]);
});

test("an editor accepts init's config", async () => {
  const folder = scratchFolder();
  await runCli(['init'], folder);
  expect(editorComplaints('config', readFileSync(join(folder, 'wagersim.yaml'), 'utf8'))).toEqual(
    [],
  );
});

test.each([
  ['config', 'port: ${PORT}\ntestWallet: ${SAFE}\nrules:\n  softbet/fitting-code: ${LEVEL}'],
  ['config', 'players: [{ id: 007, currency: eur }]\nmaxStake: { EUR: 10.50 }\ntestWallet: true'],
  ['scenario', 'shared: { a: [grant: { amount: 1 }, bet: { amount: 1, onFailure: "${then}" }] }'],
  [
    'scenario',
    'provider: softbet\ntable: { 1: { a: true } }\nsteps: [drain, balance: , { use: a, with: { b: 1 } }]',
  ],
])('an editor accepts the %s %j', (kind, text) => {
  expect(editorComplaints(kind, text)).toEqual([]);
});

const softbet = (step) => `provider: softbet\nsteps: [${step}]`;

test.each([
  ['config', 'prot: 1', 'prot'],
  ['config', 'hooks: { url: x, tokn: x }', 'tokn'],
  ['config', 'rules: { softbet/fiting-code: must }', 'fiting-code'],
  ['scenario', `${softbet('balance')}\ntitel: x`, 'titel'],
  ['scenario', softbet('bett: { amount: 1 }'), 'bett'],
  ['scenario', softbet('repeat: { times: 2, steps: [bet: { amuont: 1 }] }'), 'amuont'],
  ['scenario', softbet('expect: { csah: 1 }'), 'csah'],
  ['scenario', softbet('{ balance: {}, fault: { kind: duplicate, copeis: 2 } }'), 'copeis'],
  ['scenario', softbet('grant: { amount: 1 }'), 'grant'],
  [
    'scenario',
    'provider: [softbet, slotegrator]\nsteps: [upstream-repeat: { of: a }]',
    'upstream-repeat',
  ],
  ['scenario', 'provider: softbet', 'steps'],
])('an editor marks the %s %j', (kind, text, word) => {
  expect(editorComplaints(kind, text).join('\n')).toContain(word);
});
