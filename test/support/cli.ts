import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { packagePath } from '../../src/core/package-path.js';
import { canRunHere, runCliHere } from './run-cli-here.js';

/** A folder with these files in it, which goes when the test ends. */
export function scratchFolder(files: Record<string, string | Buffer> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'wagersim-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Starts the built command, which is killed when the test ends. `prefix` is a command to run it under. */
export function startCli(
  args: string[],
  cwd: string,
  env: Record<string, string> = {},
  prefix: string[] = [],
) {
  const [program, ...rest] = [...prefix, process.execPath, packagePath('dist/cli.js'), ...args];
  const child = spawn(program!, rest, {
    cwd,
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const ended = once(child, 'close').then(([status]) => ({ status, output }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });

  /** Waits until the output matches. */
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output);
        if (match) resolve(match);
      };
      for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
      void ended.then(() => reject(new Error(`It ended without printing ${pattern}:\n${output}`)));
      look();
    });
  return {
    child,
    ended,
    printed,
    listening: async () => (await printed(/listening on (http\S+)\s/))[1]!,
  };
}

/** Runs the built command to its end: in this process, unless the test needs one of its own. */
export function runCli(args: string[], cwd = scratchFolder(), env?: Record<string, string>) {
  const needsProcess =
    env !== undefined ||
    ['serve', 'wallet'].includes(args[0]!) ||
    expect.getState().testPath!.endsWith('.sweep.test.ts');
  return canRunHere() && !needsProcess ? runCliHere(args, cwd) : startCli(args, cwd, env).ended;
}
