import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { POSTGRES } from './needs.js';

/** The URL of an empty schema, which is dropped when the calling test ends. */
export async function freshPostgres() {
  const schema = `test_${randomBytes(8).toString('hex')}`;
  await execute(`create schema ${schema}`);
  onTestFinished(() => execute(`drop schema ${schema} cascade`));
  const url = new URL(POSTGRES);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return url.href;
}

export async function execute(statement, url = POSTGRES) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
