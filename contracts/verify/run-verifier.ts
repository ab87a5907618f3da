import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { stringify } from 'lossless-json';
import { z } from 'zod';
import { InputError, messageOf } from '../../src/core/errors.js';
import { parseJson } from '../../src/core/http/parse-json.js';
import { packagePath } from '../../src/core/package-path.js';
import { findOptionalPackage } from '../find-optional-package.js';
import type { Plan } from './read-pact.js';

export const STATE_PATH = '/_pact/state';
const SLOWEST_STEP_MS = 600_000;
const LARGEST_OUTPUT_BYTES = 256 * 1024 * 1024;

const mismatch = z.looseObject({ type: z.string(), mismatch: z.string().optional() });
const resultsSchema = z.object({
  errors: z.array(
    z.object({
      interaction: z.string(),
      mismatch: z.object({
        message: z.string().optional(),
        mismatches: z.array(mismatch).default([]),
      }),
    }),
  ),
});

/**
 * Where Pact's engine is. Its wrapper, `Verifier`, is passed over: that one's proxy parses and
 * rewrites bodies, and signatures need them as they are.
 */
export function findPactCore(): string {
  const wrapper = findOptionalPackage('@pact-foundation/pact');
  if (wrapper) return createRequire(wrapper).resolve('@pact-foundation/pact-core');
  throw new InputError(
    'Verifying pacts needs the Pact package. Install it: npm install --save-dev @pact-foundation/pact@16',
  );
}

/** Has Pact verify the plans against `url`. Gives the mismatches of each case, by its number. */
export async function runVerifier(plans: Plan[], url: string, signal?: AbortSignal) {
  const folder = mkdtempSync(join(tmpdir(), 'wagersim-pact-'));
  const write = (name: string, content: unknown) => {
    writeFileSync(join(folder, name), stringify(content) ?? '');
    return join(folder, name);
  };
  try {
    const options = write('options.json', {
      provider: 'provider',
      providerBaseUrl: url,
      providerStatesSetupUrl: url + STATE_PATH,
      pactUrls: numbered(plans).map((pact, index) => write(`${index}.json`, pact)),
      timeout: SLOWEST_STEP_MS,
      logLevel: 'error',
    });
    const resultsFile = join(folder, 'results.json');
    const script = packagePath('dist/pact-verifier.js');
    const env = { PACT_DO_NOT_TRACK: 'true', SystemRoot: process.env.SystemRoot };
    await promisify(execFile)(process.execPath, [script, findPactCore(), options, resultsFile], {
      env,
      signal,
      cwd: folder,
      maxBuffer: LARGEST_OUTPUT_BYTES,
    }).catch((error: unknown) => {
      if (signal?.aborted) throw new InputError('The run was interrupted, so there is no verdict.');
      throw new InputError(`Pact's verifier could not run: ${messageOf(error)}`);
    });
    return mismatchesIn(readFileSync(resultsFile, 'utf8'));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Copies in which each interaction's description and only state are its number. They name no
 * plugin, which Pact would fetch.
 */
function numbered(plans: Plan[]): object[] {
  let count = 0;
  return plans.map(({ source: { interactions, metadata = {} } }) => ({
    consumer: { name: 'consumer' },
    provider: { name: 'provider' },
    metadata: { pactSpecification: metadata.pactSpecification ?? metadata['pact-specification'] },
    interactions: interactions.map((interaction) => {
      const name = `#${count++}`;
      const plain = { providerState: undefined, pending: undefined, transport: undefined };
      return { ...interaction, ...plain, description: name, providerStates: [{ name }] };
    }),
  }));
}

function mismatchesIn(text: string): Map<number, string[]> {
  const { data: results } = resultsSchema.safeParse(parseJson(text));
  if (!results) throw new InputError(`Pact's verifier gave no results: ${text.slice(0, 200)}`);
  return new Map(
    results.errors.map(({ interaction, mismatch: { message, mismatches } }) => {
      const [, number] = /#(\d+)/.exec(interaction) ?? [];
      if (number === undefined) throw new InputError(`Pact cannot read a pact: ${message ?? ''}`);
      return [Number(number), message === undefined ? mismatches.map(describe) : [message]];
    }),
  );
}

function describe({ type, path, expected, actual, mismatch: text }: z.output<typeof mismatch>) {
  if (type === 'StatusMismatch') {
    return `status: expected ${String(expected)}, got ${String(actual)}`;
  }
  return `${typeof path === 'string' ? path : type}: ${text ?? 'it differs'}`;
}
