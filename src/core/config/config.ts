import { z } from 'zod';
import type { OutboundOptions } from '../http/http-client.js';
import { originPattern } from '../http/origin-pattern.js';
import {
  flag,
  headerName,
  headerText,
  httpUrl,
  integer,
  oneOrMore,
  text,
} from '../input/fields.js';
import type { Provider } from '../provider/provider.js';
import { settingsShape, type SandboxSettings } from '../sandbox/settings.js';

export const DEFAULT_CONFIG_FILE = 'wagersim.yaml';
export const DEFAULT_PORT = 4010;
export const LOOPBACK = '127.0.0.1';

const pemFile = text.describe("A PEM file, relative to the config's folder.");

const kept = (count: number, what: string) => integer(1, 100_000_000).default(count).describe(what);

export const retentionSchema = z.strictObject({
  journalEntries: kept(10_000, "The newest entries of a sandbox's journal."),
  findings: kept(1000, 'The newest entries with a finding, however old they are.'),
  records: kept(50_000, "The last written in each of a sandbox's collections."),
  pending: kept(100_000, "A sandbox's waiting calls and jobs, and each collection's live records."),
  runs: kept(20, "A sandbox's newest scenario runs."),
  sandboxes: kept(1000, 'Beyond this many, a new one is refused.'),
});

export type Retention = z.output<typeof retentionSchema>;

export const adminToken = headerText.refine(
  (token) => token.trim() === token,
  'begins or ends with a space',
);

/** The keys of a config that describe the process, whatever its sandboxes. */
const processShape = {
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
      allow: oneOrMore(originPattern)
        .default([])
        .describe(
          'Further origins for `http` steps, and for sandboxes made through the control API.',
        ),
    })
    .prefault({})
    .describe('For calls to the wallet: a private CA, a client certificate, extra headers.'),
  testWallet: flag
    .default(false)
    .describe('Says that a wallet outside loopback holds no real money.'),
  restart: text
    .optional()
    .describe("A shell command that restarts the wallet. It is run in the config's folder."),
  restartTimeoutMs: integer(1, 3_600_000)
    .default(60_000)
    .describe('How long that command may take, and then the wallet to answer.'),
  db: text.optional().describe("For `serve`: a postgres:// URL, or a file in the config's folder."),
  adminToken: adminToken.optional().describe('For `serve`: guards the control API and console.'),
  retention: retentionSchema.prefault({}).describe('How much is kept.'),
};

export function configSchema(providers: readonly Provider[]) {
  return z.strictObject({ ...processShape, ...settingsShape(providers) });
}

/** Leaves the sandbox's keys for `parseSettings`, but knows their names, to tell a misspelt one. */
export function processSchema(providers: readonly Provider[]) {
  const unread = Object.keys(settingsShape(providers)).map(
    (key) => [key, z.unknown().optional()] as const,
  );
  return z.strictObject({ ...processShape, ...Object.fromEntries(unread) });
}

/** How the simulators listen and call out. Certificates and keys are PEM text. */
export interface Network {
  host: string;
  port: number;
  publicUrl?: string;
  tls?: { cert: string; key: string };
  outbound?: OutboundOptions & { allow?: string[] };
}

export interface RestartCommand {
  command: string;
  folder: string;
  timeoutMs: number;
}

export interface Config {
  /** Apart from the sandbox's settings, since those can be written from afar. */
  restart?: RestartCommand;
  network: Network;
  sandbox: SandboxSettings;
  service?: { db?: string; adminToken?: string; retention: Retention };
}
