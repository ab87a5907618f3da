import { spawn, type StdioOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../src/core/errors.js';
import { findOptionalPackage } from '../find-optional-package.js';
import { mergedSpec } from './merged-spec.js';

/** Runs `prism mock` or `prism proxy` over all the specs. It listens on loopback by default. */
export function spawnPrism(command: 'mock' | 'proxy', args: string[], stdio: StdioOptions) {
  const prism = findOptionalPackage('@stoplight/prism-cli');
  if (!prism) {
    throw new InputError(
      'The mocks need Prism. Install it: npm install --save-dev --save-exact @stoplight/prism-cli@5.14.2',
    );
  }
  const folder = mkdtempSync(join(tmpdir(), 'wagersim-prism-'));
  const file = join(folder, 'openapi.json');
  writeFileSync(file, JSON.stringify(mergedSpec()));
  const child = spawn(process.execPath, [prism, command, file, ...args], { stdio });
  return child.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}
