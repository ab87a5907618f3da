import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../support/cli.js';
import { forms, incidents } from './sample-logs.js';

const log = `starting\n${forms.laravel(incidents.softbet)}`;
const importing = (provider, out) => ['import', 'a.log', '--provider', provider, '--out', out];

test('import writes a scenario, says what it left out, and replaces no file unasked', async () => {
  const folder = scratchFolder({ 'a.log': log });
  const { status, output } = await runCli(importing('softbet', 'new/a.yaml'), folder);
  expect(output).toContain('Used 5 of 6 lines. Left out:\n  1  no callback (line 1)');
  expect(status).toBe(0);
  expect(readFileSync(join(folder, 'new/a.yaml'), 'utf8')).toContain('- resend: { of: r1 }');
  expect(await runCli(importing('softbet', 'new/a.yaml'), folder)).toMatchObject({
    status: 2,
    output: expect.stringContaining('--force'),
  });
});

test('a log with no callback of the provider gets an error, and no file', async () => {
  const folder = scratchFolder({ 'a.log': log });
  const { status, output } = await runCli(importing('slotegrator', 'a.yaml'), folder);
  expect(output).toContain('a.log has no callback of slotegrator');
  expect(output).toContain('5  a callback of softbet');
  expect(status).toBe(2);
  expect(existsSync(join(folder, 'a.yaml'))).toBe(false);
});
