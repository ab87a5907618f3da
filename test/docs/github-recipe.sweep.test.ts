import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../src/core/package-path.js';
import { scratchFolder } from '../support/cli.js';
import { codeBlocks } from './code-blocks.js';

test("the GitHub recipe fails on a bug, and puts it on the run's page as plain text", () => {
  const recipe = codeBlocks(/yaml/).find(({ text }) => text.includes('GITHUB_STEP_SUMMARY'))!;
  const { steps } = parse(recipe.text).jobs.contracts;
  const cwd = scratchFolder();
  const env = {
    ...process.env,
    GITHUB_STEP_SUMMARY: 'summary.md',
    CLI: packagePath('dist/cli.js'),
  };
  const perform = (mention) => {
    const { run, shell } = steps.find((step) => step.run?.includes(mention));
    const script = run
      .replace('npx wagersim', 'node "$CLI"')
      .replace('--config wagersim.yaml', 'softbet/duplicate-refund --defect refund-replay-applied')
      .replace('${{ matrix.shard }}', '1');
    // GitHub adds pipefail only where the shell is named.
    const flags = shell === 'bash' ? ['-eo', 'pipefail'] : ['-e'];
    return spawnSync('bash', [...flags, '-c', script], { cwd, env }).status;
  };
  expect([perform('wagersim run'), perform('GITHUB_STEP_SUMMARY')]).toEqual([1, 0]);
  const [heading, ...lines] = readFileSync(join(cwd, 'summary.md'), 'utf8').trimEnd().split('\n');
  expect(heading).toBe('### wagersim, shard 1');
  expect(lines.join('\n')).toContain('softbet/refund-idempotent');
  expect(lines.filter((line) => !line.startsWith('    '))).toEqual([]);
});
