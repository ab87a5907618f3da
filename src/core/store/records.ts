import type { Sql } from './database.js';
import { storageKey } from './storage-key.js';

/** A named set of JSON records. Amounts in them are decimal text. */
export interface Collection<Value> {
  /** `<provider>.<things>`, such as `softbet.sessions`. */
  name: string;
  /** A second key to list by, such as the player's id. */
  groupOf?(value: Value): string | undefined;
  /** For records that matter only so long, in real time. */
  keepMs?: number;
  /** The retention's count does not apply: `keepMs` bounds it, as for nonces, or its writer does. */
  keepsAll?: boolean;
  /** Every request looks into it, and seldom finds anything. */
  usuallyEmpty?: boolean;
  /** Whether work is still to be done on the record, so that the retention has to spare it. */
  isLive?(value: Value): boolean;
}

export interface Listing {
  group?: string;
  /** Only what was first written after this record. Nothing, if there is no such record. */
  afterId?: string;
  limit?: number;
  newestFirst?: boolean;
}

/** What records need of their sandbox. */
interface Owner {
  id: number;
  /** Takes note of each collection that is written to. */
  grown: Set<Collection<unknown>>;
}

const MOST_LISTED = 10_000;
const INSERT = `INSERT INTO records (sandbox, collection, id, group_id, written_at, body)
  VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (sandbox, collection, id)`;
const OVERWRITE = `${INSERT} DO UPDATE
  SET group_id = excluded.group_id, written_at = excluded.written_at, body = excluded.body`;
const KEEP = `${INSERT} DO NOTHING`;
const ANY = 'SELECT seq FROM records WHERE sandbox = ? AND collection = ? LIMIT 1';
const BY_ID = 'FROM records WHERE sandbox = ? AND collection = ? AND id = ?';

/** One sandbox's records, inside one transaction. */
export class Records {
  constructor(
    private readonly sql: Sql,
    private readonly sandbox: Owner,
  ) {}

  async get<Value>(collection: Collection<Value>, id: string): Promise<Value | undefined> {
    if (collection.usuallyEmpty && (await this.isEmpty(collection))) return undefined;
    const key = [this.sandbox.id, collection.name, storageKey(id)];
    const row = await this.sql.row<{ body: string }>(`SELECT body ${BY_ID}`, key);
    return row && (JSON.parse(row.body) as Value);
  }

  /** Writes the record. One that is overwritten keeps its place in listings. */
  async put<Value>(collection: Collection<Value>, id: string, value: Value): Promise<void> {
    await this.write(OVERWRITE, collection, id, value);
  }

  /** Writes the record unless its id is taken, and says whether it did. */
  async add<Value>(collection: Collection<Value>, id: string, value: Value): Promise<boolean> {
    return (await this.write(KEEP, collection, id, value)) > 0;
  }

  async delete<Value>(collection: Collection<Value>, id: string): Promise<void> {
    this.sql.emptiness.delete(this.keyOf(collection));
    await this.sql.run(`DELETE ${BY_ID}`, [this.sandbox.id, collection.name, storageKey(id)]);
  }

  async deleteGroup<Value>(collection: Collection<Value>, group: string): Promise<void> {
    this.sql.emptiness.delete(this.keyOf(collection));
    await this.sql.run(
      'DELETE FROM records WHERE sandbox = ? AND collection = ? AND group_id = ?',
      [this.sandbox.id, collection.name, storageKey(group)],
    );
  }

  /** Lists records in the order in which they were first written. */
  async list<Value>(collection: Collection<Value>, listing: Listing = {}): Promise<Value[]> {
    if (collection.usuallyEmpty && (await this.isEmpty(collection))) return [];
    const { group, afterId, limit = MOST_LISTED, newestFirst = false } = listing;
    const within = [this.sandbox.id, collection.name];
    const rows = await this.sql.rows<{ body: string }>(
      `SELECT body FROM records WHERE sandbox = ? AND collection = ?
       ${group === undefined ? '' : 'AND group_id = ?'}
       ${afterId === undefined ? '' : `AND seq > (SELECT seq ${BY_ID})`}
       ORDER BY seq ${newestFirst ? 'DESC' : 'ASC'} LIMIT ?`,
      [
        ...within,
        ...(group === undefined ? [] : [storageKey(group)]),
        ...(afterId === undefined ? [] : [...within, storageKey(afterId)]),
        limit,
      ],
    );
    return rows.map((row) => JSON.parse(row.body) as Value);
  }

  private async isEmpty<Value>(collection: Collection<Value>): Promise<boolean> {
    const { sql } = this;
    const key = this.keyOf(collection);
    const isEmpty =
      sql.emptiness.get(key) ?? !(await sql.row(ANY, [this.sandbox.id, collection.name]));
    sql.emptiness.set(key, isEmpty);
    return isEmpty;
  }

  private keyOf({ name }: { name: string }): string {
    return `${this.sandbox.id} ${name}`;
  }

  private write<Value>(text: string, collection: Collection<Value>, id: string, value: Value) {
    const group = collection.groupOf?.(value);
    this.sandbox.grown.add(collection);
    if (collection.usuallyEmpty) this.sql.emptiness.set(this.keyOf(collection), false);
    return this.sql.run(text, [
      this.sandbox.id,
      collection.name,
      storageKey(id),
      group === undefined ? null : storageKey(group),
      Date.now(),
      JSON.stringify(value),
    ]);
  }
}
