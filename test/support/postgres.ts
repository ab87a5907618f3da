import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';

const serverUrl = process.env.WAGERSIM_TEST_POSTGRES ?? '';

/** For `describe.runIf` and `test.runIf`. */
export const hasPostgres = serverUrl !== '';

/** The URL of an empty schema, which is dropped when the calling test ends. */
export async function freshPostgres() {
  const schema = `test_${randomBytes(8).toString('hex')}`;
  await execute(`create schema ${schema}`);
  onTestFinished(() => execute(`drop schema ${schema} cascade`));
  const url = new URL(serverUrl);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return url.href;
}

async function execute(statement) {
  const client = new pg.Client(serverUrl);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
