import type { Connection, Insert } from './database.js';
import { selectBody } from './select-body.js';

/** A record's columns that come from its value. */
export interface Content {
  group: string | null;
  body: string;
}

export interface RecordWrite {
  sandbox: number;
  collection: string;
  id: string;
  /** A function is given the record's body as it is by then, if it has one. */
  content: Content | ((body: string | undefined) => Content);
}

const OVERWRITE: Insert = {
  head: 'INSERT INTO records (sandbox, collection, id, group_id, written_at, body) VALUES',
  row: '(?, ?, ?, ?, ?, ?)',
  tail: `ON CONFLICT (sandbox, collection, id) DO UPDATE
    SET group_id = excluded.group_id, written_at = excluded.written_at, body = excluded.body`,
};
const IDS_PER_READ = 32;
const IDS = Array.from({ length: IDS_PER_READ }, (_, index) => `(?${index + 3})`).join();
const readOf = (body: string) => `SELECT column1 AS id, (${body}) AS body
  FROM (VALUES ${IDS}) AS wanted WHERE column1 IS NOT NULL`;
const BODY = selectBody('column1');
const READ = { sqlite: readOf(BODY.sqlite), postgres: readOf(BODY.postgres) };

/** Writes each record once, with what the writes to it come to. */
export async function writeRecords(connection: Connection, writes: RecordWrite[]): Promise<void> {
  const stored = await readBodies(
    connection,
    writes.filter(({ content }) => typeof content === 'function'),
  );
  const nowMs = Date.now();
  const rows = new Map<string, [number, string, string, string | null, number, string]>();
  for (const { sandbox, collection, id, content } of writes) {
    const key = `${sandbox} ${collection} ${id}`;
    const { group, body } =
      typeof content === 'function' ? content(rows.get(key)?.[5] ?? stored.get(key)) : content;
    rows.set(key, [sandbox, collection, id, group, nowMs, body]);
  }
  await connection.insert(OVERWRITE, [...rows.values()]);
}

async function readBodies(connection: Connection, wanted: RecordWrite[]) {
  const bodies = new Map<string, string | undefined>();
  for (let rest = wanted; rest[0];) {
    const { sandbox, collection } = rest[0];
    const some = rest
      .filter((one) => one.sandbox === sandbox && one.collection === collection)
      .slice(0, IDS_PER_READ);
    // Padded, so that one prepared statement serves for any number.
    const ids = Array.from({ length: IDS_PER_READ }, (_, index) => some[index]?.id ?? null);
    const rows = await connection.rows<{ id: string; body: string | null }>(
      READ[connection.dialect],
      [sandbox, collection, ...ids],
    );
    for (const { id, body } of rows) {
      bodies.set(`${sandbox} ${collection} ${id}`, body ?? undefined);
    }
    rest = rest.filter((one) => !some.includes(one));
  }
  return bodies;
}
