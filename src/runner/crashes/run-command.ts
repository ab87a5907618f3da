import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, open, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { RestartCommand } from '../../core/config/config.js';
import { InputError, messageOf } from '../../core/errors.js';

const LONGEST_QUOTE = 1000;

/** Runs the config's `restart` command to its end, or throws why that failed. */
export async function runCommand({ command, folder, timeoutMs }: RestartCommand): Promise<void> {
  // A wallet that the command leaves running keeps this output, and a pipe would break under it.
  const scratch = await mkdtemp(join(tmpdir(), 'wagersim-restart-'));
  const logFile = join(scratch, 'output');
  const log = await open(logFile, 'a');
  const deadline = AbortSignal.timeout(timeoutMs);
  try {
    // In a group of its own, so that Ctrl-C here does not stop that wallet.
    const child = spawn(command, {
      cwd: folder,
      shell: true,
      detached: process.platform !== 'win32',
      stdio: ['ignore', log.fd, log.fd],
    });
    const problem = await once(child, 'exit', { signal: deadline }).then(
      ([status, signal]) =>
        status === 0 ? undefined : `ended with ${describeEnd(status, signal)}.`,
      (error: unknown) => {
        if (!deadline.aborted || !child.pid) return `could not be run: ${messageOf(error)}.`;
        process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
        return `did not end within ${timeoutMs} ms, and was stopped. Have it start the wallet in the background, or raise \`restartTimeoutMs\`.`;
      },
    );
    if (problem === undefined) return;
    const output = (await readFile(logFile, 'utf8')).trim().slice(-LONGEST_QUOTE);
    throw new InputError(`The \`restart\` command ${problem}${output && ` It printed: ${output}`}`);
  } finally {
    await log.close();
    await rm(scratch, { recursive: true, force: true });
  }
}

function describeEnd(status: unknown, signal: unknown): string {
  return typeof status === 'number' ? `status ${status}` : `the signal ${String(signal)}`;
}
