import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { providers } from '../../simulators/index.js';
import { startWagersim } from '../../src/api/index.js';
import { configSchema } from '../../src/core/config/config.js';
import { exampleSettings } from '../../src/core/config/example-settings.js';
import { loadConfig } from '../../src/core/config/load-config.js';
import { parseBaseline } from '../../src/runner/baseline/baseline.js';
import { scratchFolder } from '../support/cli.js';
import { editorComplaints } from '../support/editor.js';
import { findingsOf } from '../support/play-suite.js';
import { codeBlocks } from './code-blocks.js';

const blocks = codeBlocks(/^ya?ml$/).map((block, index) => ({
  ...block,
  file: block.file ?? `example-${index}.yaml`,
  keys: [...block.text.matchAll(/^(\w+):/gm)].map((match) => match[1]!),
}));
const having = (...wanted) =>
  blocks.filter(({ keys }) => wanted.every((key) => keys.includes(key)));
const configKeys = Object.keys(configSchema(providers).shape);
const configs = blocks.filter(
  ({ keys }) => !keys.includes('steps') && keys.some((key) => configKeys.includes(key)),
);

/** The block as a file, beside the others of its page. */
function saved({ page, file, text }) {
  const beside = blocks.filter((block) => block.page === page).map((one) => [one.file, one.text]);
  return join(scratchFolder({ ...Object.fromEntries(beside), [file]: text }), file);
}

const sim = await startWagersim();
afterAll(sim.close);

test('the manual has examples of each kind', () => {
  for (const found of [having('provider', 'steps'), having('known'), configs]) {
    expect(found).not.toEqual([]);
  }
});

test.each(having('provider', 'steps'))('the scenario at $place passes', async (block) => {
  const report = await sim.run(saved(block));
  expect(findingsOf(report)).toEqual([]);
  expect(report.summary.passed).toBe(report.scenarios.length);
  expect(editorComplaints('scenario', block.text)).toEqual([]);
});

test.each(configs)('the config at $place loads', (block) => {
  // Of all that a variable may stand for, a SoftBet key has the strictest form.
  const { apiKey } = exampleSettings(providers, sim.url).softbet as { apiKey: string };
  for (const [, name] of block.text.matchAll(/\$\{(\w+)\}/g)) {
    vi.stubEnv(name!, name!.endsWith('URL') ? sim.url : apiKey);
  }
  expect(() => loadConfig(saved(block), providers)).not.toThrow();
  vi.unstubAllEnvs();
});

test.each(having('known'))('the baseline at $place loads', ({ file, text }) => {
  expect(parseBaseline(file, text, providers).entries).not.toEqual([]);
});
