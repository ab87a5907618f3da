import { z } from 'zod';
import type { OutboundOptions } from '../http/http-client.js';
import { flag, headerText, httpUrl, integer, text } from '../input/fields.js';
import type { Provider } from '../provider/provider.js';
import { settingsShape, type SandboxSettings } from '../sandbox/settings.js';

export const DEFAULT_CONFIG_FILE = 'wagersim.yaml';
export const DEFAULT_PORT = 4010;
export const LOOPBACK = '127.0.0.1';

const pemFile = text.describe("A PEM file, relative to the config's folder.");
const headerName = z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/);

/** The keys of a config that describe the process, whatever its sandboxes. */
export const processShape = {
  $schema: text.optional().describe('For editors.'),
  host: text.default(LOOPBACK).describe('The address that the simulators listen on.'),
  port: integer(0, 65_535)
    .default(DEFAULT_PORT)
    .describe('The wallet calls back here, during a run too.'),
  publicUrl: httpUrl.optional().describe('Where others reach the simulators, for launch links.'),
  tls: z.strictObject({ cert: pemFile, key: pemFile }).optional().describe('Listen with HTTPS.'),
  outbound: z
    .strictObject({
      ca: pemFile.optional(),
      cert: pemFile.optional(),
      key: pemFile.optional(),
      headers: z.record(headerName, headerText).optional(),
    })
    .default({})
    .describe('For calls to the wallet: a private CA, a client certificate, extra headers.'),
  testWallet: flag
    .default(false)
    .describe('Says that a wallet outside loopback holds no real money.'),
};

export function configSchema(providers: readonly Provider[]) {
  return z.strictObject({ ...processShape, ...settingsShape(providers) });
}

/** How the simulators listen and call out. Certificates and keys are PEM text. */
export interface Network {
  host: string;
  port: number;
  publicUrl?: string;
  tls?: { cert: string; key: string };
  outbound?: OutboundOptions;
}

export interface Config {
  network: Network;
  sandbox: SandboxSettings;
}
