import { scratchFolder, startCli } from '../support/cli.js';
import { controlOf } from './staging.js';

/** Runs the built `serve`, or `wallet`, with this config. */
export async function startProcess(config, flags: string[], command = 'serve') {
  const folder = scratchFolder({ 'wagersim.yaml': JSON.stringify(config) });
  const cli = startCli(
    [command, ...(flags.includes('--port') ? [] : ['--port', '0']), ...flags],
    folder,
  );
  const url = await cli.listening();
  const stop = (signal: NodeJS.Signals) => {
    cli.child.kill(signal);
    return cli.ended;
  };
  return { ...cli, ...controlOf(url), url, folder, stop };
}
