import { randomUUID } from 'node:crypto';
import type { components } from '../../generated/ucrm-api.js';
import type { Sql, Tables } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';

type Schemas = components['schemas'];

export type Message = Tables['ucrm_outbox'];

/** Takes what UCRM must be told, in the database transaction that makes it true. */
export interface Outbox {
  addWebhook: (sql: Sql, webhook: Schemas['BonusEvent']) => Promise<unknown>;
  addEvent: (sql: Sql, event: Schemas['Event']) => Promise<unknown>;
}

const batchSize = 100;
const batchesPerPack = 20;
/** When UCRM is away for long, the oldest player events give way. They move no money. */
const maxWaitingBatches = 10_000;

const insertEvent = prepareQuery((sql, row: Tables['ucrm_player_events']) =>
  sql.insertInto('ucrm_player_events').values(row),
);

/** @param onWebhook Told of each webhook, so that it need not wait for the next look at the table. */
export function createOutbox(onWebhook: () => void): Outbox {
  return {
    async addWebhook(sql, webhook) {
      const { event_id: id, platform_bonus_id: lane } = webhook;
      await addMessage(sql, { id, kind: 'webhook', lane, body: JSON.stringify(webhook) });
      onWebhook();
    },

    addEvent: (sql, event) => insertEvent(sql, { id: randomUUID(), body: JSON.stringify(event) }),
  };
}

/**
 * Turns player events into batches, so that a bet costs one insert and no call. A batch keeps its
 * id and its content from then on, which is what its idempotency key needs.
 *
 * @returns How many old batches were dropped to make room.
 */
export async function packEvents(database: Sql): Promise<number> {
  const some = database.selectFrom('ucrm_player_events').select('id');
  if (!(await some.limit(1).executeTakeFirst())) return 0;
  return database.transaction().execute(async (sql) => {
    const events = await sql
      .deleteFrom('ucrm_player_events')
      .where('id', 'in', some.limit(batchSize * batchesPerPack))
      .returning('body')
      .execute();
    for (let start = 0; start < events.length; start += batchSize) {
      const bodies = events.slice(start, start + batchSize).map((event) => event.body);
      const id = randomUUID();
      await addMessage(sql, { id, kind: 'batch', lane: id, body: `{"events":[${bodies.join()}]}` });
    }
    return dropOldBatches(sql);
  });
}

async function dropOldBatches(sql: Sql): Promise<number> {
  const firstTooOld = sql
    .selectFrom('ucrm_outbox')
    .select('position')
    .where('kind', '=', 'batch')
    .orderBy('position', 'desc')
    .limit(1)
    .offset(maxWaitingBatches);
  const { numDeletedRows } = await sql
    .deleteFrom('ucrm_outbox')
    .where('kind', '=', 'batch')
    .where('position', '<=', firstTooOld)
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

function addMessage(sql: Sql, message: Pick<Message, 'id' | 'kind' | 'lane' | 'body'>) {
  // Finer than a millisecond, since one bet can both wager and complete a bonus.
  const position = performance.timeOrigin + performance.now();
  return sql
    .insertInto('ucrm_outbox')
    .values({ ...message, position, tries: 0, due_at_ms: Date.now() })
    .execute();
}

/**
 * Takes the messages that are due, oldest first, by making them due later. So no other process
 * takes them too, and another does if this one dies.
 */
export async function claimMessages(sql: Sql, limit: number, leaseMs: number): Promise<Message[]> {
  const nowMs = Date.now();
  const due = await sql
    .selectFrom('ucrm_outbox')
    .select('id')
    .where('due_at_ms', '<=', nowMs)
    .orderBy('kind', 'desc')
    .orderBy('position')
    .limit(limit)
    .execute();
  if (due.length === 0) return [];
  const claimed = await sql
    .updateTable('ucrm_outbox')
    .set({ due_at_ms: nowMs + leaseMs })
    .where(
      'id',
      'in',
      due.map(({ id }) => id),
    )
    .where('due_at_ms', '<=', nowMs)
    .returningAll()
    .execute();
  return claimed.sort((left, right) => left.position - right.position);
}

export function postponeMessage(sql: Sql, { id, tries }: Message, delayMs: number) {
  return sql
    .updateTable('ucrm_outbox')
    .set({ tries, due_at_ms: Date.now() + delayMs })
    .where('id', '=', id)
    .execute();
}

export function removeMessage(sql: Sql, { id }: Message) {
  return sql.deleteFrom('ucrm_outbox').where('id', '=', id).execute();
}
