import { once } from 'node:events';
import { spawnPrism } from '../../contracts/prism/spawn-prism.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { interruption } from './interruption.js';

export default async function mock(options: { host: string; port: number }): Promise<ExitStatus> {
  const address = ['--host', options.host, '--port', String(options.port)];
  const prism = spawnPrism('mock', address, 'inherit');
  const stopped = interruption();
  stopped.addEventListener('abort', () => prism.kill());
  const [, signal] = (await once(prism, 'exit')) as [number | null, string | null];
  // Prism serves until it is stopped, so any other end means that it could not.
  return stopped.aborted || signal === 'SIGINT' ? EXIT.nothingFailed : EXIT.noRun;
}
