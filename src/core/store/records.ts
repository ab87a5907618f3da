import type { Database, Remembered, Sql } from './database.js';
import { selectBody } from './select-body.js';
import { storageKey } from './storage-key.js';
import { writeRecords, type Content, type RecordWrite } from './write-records.js';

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

type Named = Pick<Collection<unknown>, 'name' | 'usuallyEmpty'>;

const MOST_REMEMBERED = 1000;
const MOST_LISTED = 10_000;
const FIRST = 'SELECT seq FROM records WHERE sandbox = ? AND collection = ? ORDER BY id LIMIT 1';
const BY_ID = 'FROM records WHERE sandbox = ? AND collection = ? AND id = ?';
const BODY = selectBody('?3');

/** Those that have been asked about. One query tells of them all, as each transaction needs several. */
const usuallyEmpty = new Set<string>();

/** Reads outside any transaction, so that it does not fail with the writes that would share its commit. */
export async function readRecord<Value>(
  { database, id: sandbox }: { database: Database; id: number },
  collection: Collection<Value>,
  id: string,
): Promise<Value | undefined> {
  const values = [sandbox, collection.name, storageKey(id)];
  const [row] = await database.read<Content>(BODY[database.dialect], values);
  return row && (JSON.parse(row.body) as Value);
}

/** One sandbox's records, inside one transaction. */
export class Records {
  constructor(
    private readonly sql: Sql,
    private readonly sandbox: Owner,
  ) {}

  async get<Value>(collection: Collection<Value>, id: string): Promise<Value | undefined> {
    if (collection.usuallyEmpty && (await this.isEmpty(collection))) return undefined;
    const key = storageKey(id);
    // The retention deletes behind our back, but not from these.
    const isStable = collection.usuallyEmpty && collection.keepsAll && !collection.keepMs;
    const bodies = isStable ? this.rememberedOf(collection).bodies : undefined;
    const body = bodies?.has(key) ? bodies.get(key) : await this.readBody(collection, key);
    if (bodies && bodies.size >= MOST_REMEMBERED) bodies.clear();
    bodies?.set(key, body);
    return body === undefined ? undefined : (JSON.parse(body) as Value);
  }

  /** Writes the record. One that is overwritten keeps its place in listings. */
  put<Value>(collection: Collection<Value>, id: string, value: Value): Promise<void> {
    return this.write(collection, id, contentOf(collection, value));
  }

  /** Writes the record unless its id is taken, and says whether it did. */
  async add<Value>(collection: Collection<Value>, id: string, value: Value): Promise<boolean> {
    const isNew = (await this.get(collection, id)) === undefined;
    if (isNew) await this.put(collection, id, value);
    return isNew;
  }

  /** A `get` and a `put` that many requests can make with one read. `change` runs later, and must not fail. */
  update<Value>(
    collection: Collection<Value>,
    id: string,
    change: (before: Value | undefined) => Value,
  ): Promise<void> {
    return this.write(collection, id, (body) =>
      contentOf(collection, change(body === undefined ? undefined : (JSON.parse(body) as Value))),
    );
  }

  async delete<Value>(collection: Collection<Value>, id: string): Promise<void> {
    this.noteChange(collection, id, undefined);
    await this.sql.run(`DELETE ${BY_ID}`, [this.sandbox.id, collection.name, storageKey(id)]);
  }

  async deleteGroup<Value>(collection: Collection<Value>, group: string): Promise<void> {
    this.sql.remembered.delete(this.keyOf(collection));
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

  private async readBody(collection: Named, key: string): Promise<string | undefined> {
    const { sql } = this;
    const deferred = this.lastDeferred(collection, key)?.content;
    if (typeof deferred === 'object') return deferred.body;
    const values = [this.sandbox.id, collection.name, key];
    const row = await (deferred
      ? sql.row<Content>(BODY[sql.dialect], values)
      : sql.untouchedRow<Content>(BODY[sql.dialect], values));
    return row?.body;
  }

  private async isEmpty(collection: Named): Promise<boolean> {
    const remembered = this.rememberedOf(collection);
    if (remembered.isEmpty === undefined) {
      const names = [...usuallyEmpty.add(collection.name)];
      const row = await this.sql.untouchedRow<Record<string, number | null>>(
        `SELECT ${names.map((_, index) => `(${FIRST}) AS first${index}`).join()}`,
        names.flatMap((name) => [this.sandbox.id, name]),
      );
      for (const [index, name] of names.entries()) {
        const isEmpty = row?.[`first${index}`] === null && !this.lastDeferred({ name });
        this.rememberedOf({ name }).isEmpty = isEmpty;
      }
    }
    return remembered.isEmpty === true;
  }

  private rememberedOf(collection: Named): Remembered {
    const key = this.keyOf(collection);
    let remembered = this.sql.remembered.get(key);
    if (!remembered) this.sql.remembered.set(key, (remembered = { bodies: new Map() }));
    return remembered;
  }

  private noteChange(collection: Named, id: string, isEmpty: false | undefined): void {
    if (!collection.usuallyEmpty) return;
    const remembered = this.rememberedOf(collection);
    remembered.isEmpty = isEmpty;
    remembered.bodies.delete(storageKey(id));
  }

  private lastDeferred({ name }: Named, key?: string): RecordWrite | undefined {
    return this.sql.findDeferred(
      writeRecords,
      ({ sandbox, collection, id }) =>
        id === (key ?? id) && collection === name && sandbox === this.sandbox.id,
    );
  }

  private keyOf({ name }: Named): string {
    return `${this.sandbox.id} ${name}`;
  }

  private write<Value>(collection: Collection<Value>, id: string, content: RecordWrite['content']) {
    const { sql, sandbox } = this;
    sandbox.grown.add(collection);
    this.noteChange(collection, id, false);
    sql.defer(writeRecords, {
      sandbox: sandbox.id,
      collection: collection.name,
      id: storageKey(id),
      content,
    });
    return Promise.resolve();
  }
}

function contentOf<Value>(collection: Collection<Value>, value: Value): Content {
  const group = collection.groupOf?.(value);
  return { group: group === undefined ? null : storageKey(group), body: JSON.stringify(value) };
}
