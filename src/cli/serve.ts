import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { messageOf } from '../core/errors.js';
import { adminToken } from '../core/config/config.js';
import { originPattern } from '../core/http/origin-pattern.js';
import { text } from '../core/input/fields.js';
import { structuredLog, type LogLevel } from '../server/log.js';
import { startService } from '../server/start-service.js';
import { exampleConfig } from '../target/example-config.js';
import { databaseLocation } from './database-location.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { findConfig } from './find-config.js';
import { interruption } from './interruption.js';
import { parseFlag } from './parse-flag.js';

interface Options {
  config?: string;
  host?: string;
  port?: number;
  db?: string;
  adminToken?: string;
  allowOrigin?: string[];
  logLevel: LogLevel | 'silent';
}

export default async function serve(options: Options): Promise<ExitStatus> {
  const found = findConfig(options.config);
  const { network, sandbox, service: configured } = found ?? exampleConfig();
  const { host = network.host, port = network.port } = options;
  const { WAGERSIM_ADMIN_TOKEN: tokenVariable, WAGERSIM_URL_FILE: urlFile } = process.env;
  const allow = [
    ...(network.outbound?.allow ?? []),
    ...(options.allowOrigin ?? []).map((origin) =>
      parseFlag('--allow-origin', originPattern, origin),
    ),
  ];
  const token = options.adminToken ?? (tokenVariable || configured?.adminToken);

  const log = structuredLog(options.logLevel);
  const stopped = once(interruption(), 'abort');
  const service = await startService(
    {
      ...network,
      host: parseFlag('--host', text, host),
      port,
      outbound: { ...network.outbound, allow },
    },
    {
      sandbox,
      log,
      control: true,
      retention: configured?.retention,
      db: databaseLocation(options.db, found),
      adminToken: parseFlag('The admin token', adminToken.optional(), token),
    },
  );
  if (urlFile) {
    await writeFile(urlFile, `${service.url}\n`).catch((error: unknown) => {
      log('error', 'WAGERSIM_URL_FILE cannot be written.', { cause: messageOf(error) });
    });
  }
  if (!found) console.log('No config, so the credentials are those that `wagersim init` writes.');
  console.log(`wagersim is listening on ${service.url}`);
  console.log(
    'Open that address for the console. Its Credentials page has the URLs and keys for your site,',
  );
  console.log(`and so has GET ${service.url}/_sim/sandboxes/default`);
  await stopped;
  log('info', 'Shutting down.');
  await service.close();
  return EXIT.nothingFailed;
}
