import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import pg from 'pg';
import { packagePath } from '../../src/core/package-path.js';

let server: Promise<string> | undefined;

/** Gives `use` the URL of an empty schema: in WAGERSIM_TEST_POSTGRES, or else in a private cluster. */
export async function withSchema<Result>(use: (url: string) => Promise<Result>): Promise<Result> {
  const url = new URL(process.env.WAGERSIM_TEST_POSTGRES ?? (await (server ??= startCluster())));
  const schema = `bench_${randomBytes(8).toString('hex')}`;
  await queryOnce(url.href, `CREATE SCHEMA ${schema}`);
  url.searchParams.set('options', `-c search_path=${schema}`);
  try {
    return await use(url.href);
  } finally {
    await queryOnce(url.href, `DROP SCHEMA ${schema} CASCADE`);
  }
}

export async function queryOnce<Row>(url: string, text: string): Promise<Row[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows as Row[];
  } finally {
    await client.end();
  }
}

/** It ends with this process, whose exit closes its input. */
async function startCluster(): Promise<string> {
  const script = 'echo "$WAGERSIM_TEST_POSTGRES"; cat';
  const child = spawn(packagePath('.ci/with-postgres'), ['sh', '-c', script]);
  const [line] = (await Promise.race([
    once(child.stdout, 'data'),
    once(child, 'exit'),
  ])) as unknown[];
  const url = String(line).trim();
  if (!url.startsWith('postgres://')) {
    throw new Error(
      "PostgreSQL did not start. Install it, or put a server's URL in WAGERSIM_TEST_POSTGRES.",
    );
  }
  child.unref();
  for (const stream of child.stdio) (stream as Socket).unref();
  return url;
}
