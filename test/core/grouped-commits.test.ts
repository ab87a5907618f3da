import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/core/store/open-database.js';
import { Records } from '../../src/core/store/records.js';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';

const notes = { name: 'test.notes', usuallyEmpty: true };

async function eachJobSucceedsOrFailsAlone(location?: string) {
  const database = await openDatabase(location);
  onTestFinished(() => database.close());
  const job = (work) =>
    database.transact('lock', (sql) => work(new Records(sql, { id: 1, grown: new Set() })));
  const failing = (work) =>
    job(async (records) => {
      await work(records);
      throw new Error('failed');
    }).catch(() => 'undone');

  // Started in one turn of the event loop, so that they share a commit.
  const results = await Promise.all([
    job((records) => records.list(notes)),
    job((records) => records.add(notes, 'a', 'first')),
    failing((records) => records.put(notes, 'a', 'overwritten')),
    failing(async (records) => {
      await records.delete(notes, 'a');
      expect(await records.list(notes)).toEqual([]);
    }),
    job((records) => records.get(notes, 'a')),
    failing((records) => records.add(notes, 'b', 'lost')),
    job((records) => records.add(notes, 'b', 'second')),
  ]);
  expect(results).toEqual([[], true, 'undone', 'undone', 'first', 'undone', true]);
  expect(await job((records) => records.list(notes))).toEqual(['first', 'second']);
}

test('on SQLite, a job that fails undoes its own writes and no others', () =>
  eachJobSucceedsOrFailsAlone());

testWith('PostgreSQL')('on PostgreSQL too', async () =>
  eachJobSucceedsOrFailsAlone(await freshPostgres()),
);
