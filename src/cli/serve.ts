import { once } from 'node:events';
import { EXIT, type ExitStatus } from './exit-status.js';
import { exampleConfig, findConfig } from './find-config.js';
import { interruption } from './interruption.js';
import { openConfigured } from './open-target.js';

export default async function serve(options: {
  config?: string;
  host?: string;
  port?: number;
}): Promise<ExitStatus> {
  const found = findConfig(options.config);
  const { network, sandbox } = found ?? exampleConfig();
  const { host = network.host, port = network.port } = options;
  const stopped = once(interruption(), 'abort');
  const target = await openConfigured({ network: { ...network, host, port }, sandbox });
  if (!found) console.log('No config, so the credentials are those that `wagersim init` writes.');
  console.log(`wagersim is listening on ${target.url}`);
  await stopped;
  await target.close();
  return EXIT.nothingFailed;
}
