import { X509Certificate } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { InputError, messageOf } from '../errors.js';
import { isLoopback } from '../http/is-loopback.js';
import { isObject } from '../http/parse-json.js';
import { parseInput, plainly, type Complain, type Path } from '../input/parse-input.js';
import { readTextFile } from '../input/read-text-file.js';
import { fillVariables, hideVariables } from '../input/variables.js';
import { YamlSource } from '../input/yaml-source.js';
import type { Provider } from '../provider/provider.js';
import { parseSettings, type SandboxSettings } from '../sandbox/settings.js';
import { processSchema, type Config } from './config.js';

// What a shell would take for a default, outside a comment.
const SHELL_DEFAULT = /^(?:[^#]|(?<=\S)#)*?(?<!\$)\$\{(\w+):[-=?+]/;

/**
 * Reads a config file, or throws an error that names its file, line and cause. A provider that is
 * not among those `selected` is left out if its variables are not set.
 */
export function loadConfig(
  file: string,
  providers: readonly Provider[],
  selected?: string[],
): Config {
  const text = readTextFile(file);
  refuseShellDefaults(file, text);
  const source = new YamlSource(file, hideVariables(text));
  const unset: { name: string; path: Path }[] = [];
  const filled = fillVariables(source.value, (name, path) => {
    const held = (Object.hasOwn(process.env, name) ? process.env[name] : undefined) ?? '';
    if (held === '') unset.push({ name, path });
    return held;
  });
  const isLeftOut = (key: unknown) =>
    providers.some(({ name }) => name === key && selected?.includes(name) === false) &&
    unset.some(({ path }) => path[0] === key);

  const needed = unset.filter(({ path }) => !isLeftOut(path[0]));
  if (needed[0]) {
    const names = [...new Set(needed.map(({ name }) => name))];
    throw source.errorAt(
      needed[0].path,
      names.length === 1
        ? `the environment variable ${needed[0].name} is not set. Set it, or write the value here.`
        : `the environment variables ${names.join(', ')} are not set. Set them, or write the values in their place.`,
    );
  }
  const value = isObject(filled)
    ? Object.fromEntries(Object.entries(filled).filter(([key]) => !isLeftOut(key)))
    : filled;
  return parseConfig(value, providers, {
    isFile: true,
    folder: dirname(file),
    errorAt: (path, problem) => source.errorAt(path, problem),
  });
}

function refuseShellDefaults(file: string, text: string): void {
  for (const [index, line] of text.split('\n').entries()) {
    const [, name] = SHELL_DEFAULT.exec(line) ?? [];
    if (name === undefined) continue;
    throw new InputError(
      `${file}:${index + 1}: a variable takes no default here. Write \${${name}}, and set it in the environment.`,
    );
  }
}

/** Where a config came from. */
interface Source {
  isFile?: boolean;
  /** What its paths start from. */
  folder: string;
  errorAt: Complain;
}

/** Reads a config as a file spells it. */
export function parseConfig(
  value: unknown,
  providers: readonly Provider[],
  source: Source = { folder: '.', errorAt: plainly },
): Config {
  const { $schema, host, port, publicUrl, tls, outbound, ...rest } = parseInput(
    processSchema(providers),
    value,
    source.errorAt,
  );
  const { testWallet, db, adminToken, retention, restart, restartTimeoutMs, ...settings } = rest;
  if (restart !== undefined && !source.isFile) {
    throw source.errorAt(
      ['restart'],
      'is a command, and is taken only from a config file. Put it in one.',
    );
  }
  const sandbox = parseSettings(providers, settings, source.errorAt);
  if (!testWallet) refuseOutsideLoopback(source, sandbox, outbound.allow);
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
      allow: outbound.allow,
    },
  };
  const location =
    db === undefined || /^\w{2,}:\/\/|^:memory:$/.test(db) ? db : resolve(source.folder, db);
  return {
    network,
    sandbox,
    service: { db: location, adminToken, retention },
    restart:
      restart === undefined
        ? undefined
        : { command: restart, folder: resolve(source.folder), timeoutMs: restartTimeoutMs },
  };
}

function refuseOutsideLoopback(
  source: Source,
  { hooks, apis = {}, providers }: SandboxSettings,
  allow: string[],
): void {
  const urls = Object.entries(providers).map(([name, { walletUrl }]) => ({
    path: [name, 'walletUrl'],
    url: walletUrl,
  }));
  if (hooks) urls.push({ path: ['hooks', 'url'], url: hooks.url });
  for (const [name, { url }] of Object.entries(apis)) {
    urls.push({ path: ['apis', name, 'url'], url });
  }
  for (const origin of allow) {
    urls.push({ path: ['outbound', 'allow'], url: origin.replace(/:\*$/, '') });
  }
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
  source: Source,
  section: string,
  files: Files,
): Files {
  const pems = { ...files };
  for (const name of ['ca', 'cert', 'key'] as const) {
    const file = files[name];
    if (file === undefined) continue;
    try {
      const pem = (pems[name] = readTextFile(resolve(source.folder, file)));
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
