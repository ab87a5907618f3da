import { once } from 'node:events';
import { InputError } from '../core/errors.js';
import { isLoopback } from '../core/http/is-loopback.js';
import { httpUrl } from '../core/input/fields.js';
import { readTextFile } from '../core/input/read-text-file.js';
import type { SandboxSettings } from '../core/sandbox/settings.js';
import { localUrl } from '../server/listen.js';
import { EXAMPLE_WALLET_ORIGIN, exampleConfig } from '../target/example-config.js';
import { startReferenceWallet } from '../target/reference-wallet.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { findConfig } from './find-config.js';
import { interruption } from './interruption.js';
import { parseFlag } from './parse-flag.js';

interface Options {
  config?: string;
  host?: string;
  port?: number;
  db?: string;
  simulators?: string;
  tlsCert?: string;
  tlsKey?: string;
  defect?: string[];
}

export default async function wallet({
  config: file,
  tlsCert,
  tlsKey,
  simulators,
  ...options
}: Options): Promise<ExitStatus> {
  const found = findConfig(file);
  const { network, sandbox } = found ?? exampleConfig();
  const simulatorUrl =
    parseFlag('--simulators', httpUrl.optional(), simulators) ??
    network.publicUrl ??
    localUrl(network);
  const stopped = once(interruption(), 'abort');
  const running = await startReferenceWallet(sandbox, simulatorUrl, {
    ...options,
    tls: certificate(tlsCert, tlsKey),
    port: options.port ?? configuredPort(sandbox),
  });
  if (!found) console.log('No config, so the credentials are those that `wagersim init` writes.');
  console.log(`The reference wallet is listening on ${running.url}`);
  console.log(`It calls the providers at ${simulatorUrl}`);
  await stopped;
  await running.close();
  return EXIT.nothingFailed;
}

function certificate(certFile: string | undefined, keyFile: string | undefined) {
  if (certFile === undefined && keyFile === undefined) return undefined;
  if (certFile === undefined || keyFile === undefined) {
    throw new InputError('HTTPS needs both --tls-cert and --tls-key.');
  }
  return { cert: readTextFile(certFile), key: readTextFile(keyFile) };
}

function configuredPort({ providers }: SandboxSettings): number {
  const urls = [
    ...Object.values(providers).map(({ walletUrl }) => walletUrl),
    EXAMPLE_WALLET_ORIGIN,
  ];
  return Number(
    urls
      .map((url) => new URL(url))
      .find(({ hostname, port }) => isLoopback(hostname) && port !== '')?.port,
  );
}
