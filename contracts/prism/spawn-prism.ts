import { spawn, type StdioOptions } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mergedSpec } from './merged-spec.js';

/** Runs `prism mock` or `prism proxy` over all the specs. It listens on loopback by default. */
export function spawnPrism(command: 'mock' | 'proxy', args: string[], stdio: StdioOptions) {
  const folder = mkdtempSync(join(tmpdir(), 'wagersim-prism-'));
  const file = join(folder, 'openapi.json');
  writeFileSync(file, JSON.stringify(mergedSpec()));
  const prism = createRequire(import.meta.url).resolve('@stoplight/prism-cli');
  const child = spawn(process.execPath, [prism, command, file, ...args], { stdio });
  return child.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}
