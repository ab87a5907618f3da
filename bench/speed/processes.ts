import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/core/package-path.js';

export const CLI = packagePath('dist/cli.js');

const scratch = mkdtempSync(join(tmpdir(), 'wagersim-bench-'));
const children = new Set<ChildProcess>();
process.on('SIGINT', () => process.exit(2));
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});

/** A new folder with these files in it, each as JSON, which is also YAML. */
export function folderWith(files: Record<string, unknown> = {}): string {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), JSON.stringify(content));
  }
  return folder;
}

export function startNode(args: string[], cwd: string): ChildProcess {
  const child = spawn(process.execPath, args, { cwd, stdio: 'ignore' });
  children.add(child.once('exit', () => children.delete(child)));
  return child;
}

/** Runs `wagersim` to its end, and gives the milliseconds from its launch to its exit. */
export async function timeCommand(args: string[], cwd: string, statuses = [0]): Promise<number> {
  const launchedAtMs = performance.now();
  const [status] = (await once(startNode([CLI, ...args], cwd), 'exit')) as [number];
  if (!statuses.includes(status)) {
    throw new Error(`wagersim ${args.join(' ')} exited with ${status}`);
  }
  return performance.now() - launchedAtMs;
}
