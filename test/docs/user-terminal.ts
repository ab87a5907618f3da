import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseDocument } from 'yaml';
import { providers } from '../../simulators/index.js';
import { packagePath } from '../../src/core/package-path.js';
import { scratchFolder, startCli } from '../support/cli.js';
import { freePort } from '../support/free-port.js';

const INSTALLED = `'${process.execPath}' --preserve-symlinks --preserve-symlinks-main node_modules/wagersim/dist/cli.js`;
const WALLET_COMMAND = /^npx wagersim (wallet.*)/;

/** A project with the package installed, in which free ports stand in for the manual's. */
export async function openTerminal(files: Record<string, string>) {
  const cwd = scratchFolder(files);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(packagePath(), join(cwd, 'node_modules/wagersim'));
  const ports = { 3000: await freePort(), 4010: await freePort() };
  let wallet: ReturnType<typeof startCli> | undefined;
  let lastStatus = 0;

  function fitConfig() {
    const file = join(cwd, 'wagersim.yaml');
    if (!existsSync(file)) return;
    const config = parseDocument(
      readFileSync(file, 'utf8').replace(/\b(3000|4010)\b/g, (port) => ports[port]),
    );
    // A busy test machine must not make the wallet late.
    for (const { name } of providers) {
      if (config.has(name)) config.setIn([name, 'deadlineMs'], 30_000);
    }
    writeFileSync(file, config.toString());
  }

  /** It runs, as in a second terminal, until the next one takes its place. */
  async function startWallet(args: string[]) {
    wallet?.child.kill('SIGINT');
    await wallet?.ended;
    wallet = startCli(args, cwd, { NO_COLOR: '1' });
    return (await wallet.printed(/[^]*calls the providers at .*\n/))[0];
  }

  async function runToEnd(command: string) {
    const script = `exec 2>&1; (exit ${lastStatus}); ${command.replace('npx wagersim', INSTALLED)}`;
    const shell = spawn('bash', ['-c', script], { cwd, env: { ...process.env, NO_COLOR: '1' } });
    const [output, [status]] = await Promise.all([text(shell.stdout), once(shell, 'close')]);
    lastStatus = status;
    return output;
  }

  return {
    walletPort: ports[3000],
    /** Runs a command, and gives what it printed. */
    async type(command: string) {
      fitConfig();
      const args = WALLET_COMMAND.exec(command)?.[1]!.split(' ');
      const output = await (args ? startWallet(args) : runToEnd(command));
      return output.replaceAll(`:${ports[3000]}`, ':3000').replaceAll(`:${ports[4010]}`, ':4010');
    },
  };
}
