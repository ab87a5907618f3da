import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { build } from 'esbuild';

const WALLET = 'src/wallet';
const LEFT_OUT = /^(defects|variations|alterations|database\/migrations)\//;

export const WALLET_BUNDLE = resolve('dist/.cache/mutated-wallet.mjs');

export interface Mutant {
  /** Made from the text of the change, so that it outlasts edits to other lines. */
  id: string;
  /** The value that turns it on in the bundle. */
  switchId: string;
  /** Relative to the wallet's folder. */
  file: string;
  line: number;
  original: string;
  replacement: string;
}

const hash = (...parts: unknown[]) =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** Writes one bundle of the wallet that holds all its mutants, each behind a switch, and lists them. */
export async function bundleMutants(): Promise<Mutant[]> {
  const sources = new Map(
    readdirSync(WALLET, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts') && !LEFT_OUT.test(file))
      .sort()
      .map((file) => [file, readFileSync(join(WALLET, file), 'utf8')]),
  );
  const { files, mutants } = await new Instrumenter(silentLogger()).instrument(
    [...sources].map(([name, content]) => ({ name, content, mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  await bundle(new Map(files.map(({ name, content }) => [resolve(WALLET, name), content])));

  const seen = new Map<string, number>();
  return mutants.map(({ id, fileName: file, location: { start, end }, replacement }) => {
    const lines = (sources.get(file) ?? '').split('\n').slice(start.line, end.line + 1);
    const text = lines.join('\n');
    const original = text.slice(start.column, text.lastIndexOf('\n') + 1 + end.column);
    const change = hash(file, lines[0], start.column, replacement);
    seen.set(change, (seen.get(change) ?? 0) + 1);
    return {
      id: hash(change, seen.get(change)).slice(0, 8),
      switchId: id,
      file,
      line: start.line + 1,
      original,
      replacement,
    };
  });
}

/** A larger sample with the same seed starts with the smaller one. */
export function drawSample(mutants: Mutant[], size: number, seed: number): Mutant[] {
  return mutants
    .map((mutant) => ({ mutant, rank: hash(seed, mutant.id) }))
    .sort((one, other) => one.rank.localeCompare(other.rank))
    .slice(0, size)
    .map(({ mutant }) => mutant);
}

async function bundle(instrumented: Map<string, string>): Promise<void> {
  await build({
    entryPoints: ['bench/mutation/wallet-process.ts'],
    outfile: WALLET_BUNDLE,
    bundle: true,
    external: ['libsql'],
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
    plugins: [
      {
        name: 'mutants',
        setup(bundler) {
          // A mutant that takes its database for PostgreSQL's must not look for a server.
          bundler.onResolve({ filter: /^pg$/ }, () => ({ path: 'no-postgres', external: true }));
          bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
            const contents = instrumented.get(path);
            return contents === undefined ? undefined : { contents, loader: 'ts' };
          });
        },
      },
    ],
  });
}

function silentLogger(): ConstructorParameters<typeof Instrumenter>[0] {
  const no = () => false;
  return {
    isTraceEnabled: no,
    isDebugEnabled: no,
    isInfoEnabled: no,
    isWarnEnabled: no,
    isErrorEnabled: no,
    isFatalEnabled: no,
    trace: no,
    debug: no,
    info: no,
    warn: no,
    error: no,
    fatal: no,
  };
}
