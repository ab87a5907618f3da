import { X509Certificate } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { messageOf } from '../errors.js';
import { isLoopback } from '../http/is-loopback.js';
import { readTextFile } from '../input/read-text-file.js';
import { YamlSource } from '../input/yaml-source.js';
import type { Provider } from '../provider/provider.js';
import { parseSettings, type SandboxSettings } from '../sandbox/settings.js';
import { configSchema, processShape, type Config } from './config.js';
import { fillVariables, hideVariables } from './variables.js';

/** Reads a config file, or throws an error that names its file, line and cause. */
export function loadConfig(file: string, providers: readonly Provider[]): Config {
  const source = new YamlSource(file, hideVariables(readTextFile(file)), fillVariables);
  const { host, port, publicUrl, tls, outbound, testWallet } = source.parse(
    configSchema(providers),
    source.value,
  );
  const settings = Object.entries(source.value as object).filter(([key]) => !(key in processShape));
  const sandbox = parseSettings(providers, Object.fromEntries(settings), (path, problem) =>
    source.errorAt(path, problem),
  );
  if (!testWallet) refuseOutsideLoopback(source, sandbox);
  const network = {
    host,
    port,
    publicUrl,
    tls: tls && readPemFiles(source, 'tls', tls),
    outbound: {
      ...readPemFiles(source, 'outbound', {
        ca: outbound.ca,
        cert: outbound.cert,
        key: outbound.key,
      }),
      headers: outbound.headers,
    },
  };
  return { network, sandbox };
}

function refuseOutsideLoopback(source: YamlSource, { hooks, providers }: SandboxSettings): void {
  const urls = Object.entries(providers).map(([name, { walletUrl }]) => ({
    path: [name, 'walletUrl'],
    url: walletUrl,
  }));
  if (hooks) urls.push({ path: ['hooks', 'url'], url: hooks.url });
  for (const { path, url } of urls) {
    const { hostname } = new URL(url);
    if (isLoopback(hostname)) continue;
    throw source.errorAt(
      path,
      `${hostname} is not on loopback, and a run moves money. If that wallet is for testing, add \`testWallet: true\`.`,
    );
  }
}

function readPemFiles<Files extends { ca?: string; cert?: string; key?: string }>(
  source: YamlSource,
  section: string,
  files: Files,
): Files {
  const pems = { ...files };
  for (const name of ['ca', 'cert', 'key'] as const) {
    const file = files[name];
    if (file === undefined) continue;
    try {
      const pem = (pems[name] = readTextFile(resolve(dirname(source.file), file)));
      if (name !== 'key') new X509Certificate(pem);
    } catch (error) {
      throw source.errorAt([section, name], `is not a usable PEM file. ${messageOf(error)}`);
    }
  }
  if ((pems.cert === undefined) !== (pems.key === undefined)) {
    throw source.errorAt([section], 'needs both `cert` and `key`, or neither.');
  }
  try {
    if (pems.key !== undefined) createSecureContext(pems);
  } catch (error) {
    throw source.errorAt(
      [section, 'key'],
      `does not go with the certificate: ${messageOf(error)}.`,
    );
  }
  return pems;
}
