import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/wallet/database/open-database.js';
import { createOutbox, packEvents } from '../../src/wallet/ucrm/outbox.js';

test('while UCRM is away, the oldest batches of events give way, and no webhook does', async () => {
  const { sql } = await openDatabase();
  onTestFinished(() => sql.destroy());
  const waiting = Array.from({ length: 10_001 }, (_, position) => ({
    id: String(position),
    lane: '',
    position,
    body: '{}',
    tries: 1,
    due_at_ms: 0,
    kind: position === 0 ? ('webhook' as const) : ('batch' as const),
  }));
  while (waiting.length > 0) {
    await sql.insertInto('ucrm_outbox').values(waiting.splice(0, 1000)).execute();
  }
  const outbox = createOutbox(() => undefined);
  const login = { event: 'login', external_id: 'p_1', timestamp: '2026-05-08T10:00:00Z' } as const;
  for (let count = 0; count < 101; count++) await outbox.addEvent(sql, login);

  expect(await packEvents(sql)).toBe(2);
  const left = await sql.selectFrom('ucrm_outbox').selectAll().orderBy('position').execute();
  expect(left.slice(0, 2).map(({ id }) => id)).toEqual(['0', '3']);
  expect(left.slice(-2).map(({ body }) => JSON.parse(body).events.length)).toEqual([100, 1]);
});
