import { copyFileSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import Sqlite from 'libsql';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase } from '../../src/core/store/open-database.js';
import { scratchFolder } from '../support/cli.js';

// With the time standing still, every write after the first commit goes to the redo log.
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout'] });
  return () => vi.useRealTimers();
});

const newPath = () => join(scratchFolder(), 'test.db');
const INSERT = 'INSERT INTO processes VALUES (?, 0)';
const idsIn = async (database) =>
  (await database.read('SELECT id FROM processes ORDER BY rowid')).map(({ id }) => id);

async function openWith(ids) {
  const path = newPath();
  const database = await openDatabase(path);
  onTestFinished(() => database.close());
  for (const id of ids) await database.transact('test', (sql) => sql.run(INSERT, [id]));
  return { path, database };
}

/** The files as a kill at this moment would leave them. */
function remainsOf(path, endings = ['', '-wal', '-redo']) {
  const copy = newPath();
  for (const ending of endings) copyFileSync(path + ending, copy + ending);
  return copy;
}

async function idsAt(path) {
  const database = await openDatabase(path);
  try {
    return await idsIn(database);
  } finally {
    await database.close();
  }
}

test('writes that SQLite has not yet committed survive a kill, and are redone once', async () => {
  const { path } = await openWith(['a', 'b']);
  expect(await idsAt(remainsOf(path, ['', '-wal']))).toEqual([]);
  expect(statSync(`${path}-redo`).mode & 0o077).toBe(0);

  const remains = remainsOf(path);
  expect(await idsAt(remains)).toEqual(['a', 'b']);
  expect(existsSync(`${remains}-redo`)).toBe(false);
  copyFileSync(`${path}-redo`, `${remains}-redo`);
  expect(await idsAt(remains)).toEqual(['a', 'b']);
});

test('the database itself holds them soon after the traffic stops', async () => {
  const { path, database } = await openWith(['a', 'b']);
  await vi.advanceTimersByTimeAsync(500);
  await idsIn(database);
  expect(await idsAt(remainsOf(path, ['', '-wal']))).toEqual(['a', 'b']);
});

test.each([
  ['cut short', (log) => log.subarray(0, -1), ['a']],
  ['damaged at its end', (log) => Buffer.concat([log.subarray(0, -1), Buffer.from('!')]), ['a']],
  ['followed by zeros', (log) => Buffer.concat([log, Buffer.alloc(64)]), ['a', 'b']],
  ['all zeros', (log) => Buffer.alloc(log.length), []],
])('a log that is %s is redone as far as it is whole', async (_how, spoil, kept) => {
  const remains = remainsOf((await openWith(['a', 'b'])).path);
  writeFileSync(`${remains}-redo`, spoil(readFileSync(`${remains}-redo`)));
  expect(await idsAt(remains)).toEqual(kept);
});

test("a restored backup, or a new database, takes nothing from another's log", async () => {
  const [{ path }, backup, fresh] = [await openWith(['a']), newPath(), newPath()];
  await idsAt(backup);
  for (const other of [backup, fresh]) {
    copyFileSync(`${path}-redo`, `${other}-redo`);
    expect(await idsAt(other)).toEqual([]);
  }
});

test('a log that no longer fits the database is named, and kept', async () => {
  const remains = remainsOf((await openWith(['a'])).path);
  const other = new Sqlite(remains);
  other.prepare(INSERT).run(['a']);
  other.close();
  await expect(idsAt(remains)).rejects.toThrow(/test\.db-redo cannot be redone.*move that file/);
  rmSync(`${remains}-redo`);
  expect(await idsAt(remains)).toEqual(['a']);
});

test('a log that is removed while in use still serves to undo a failure', async () => {
  const { path, database } = await openWith(['a']);
  rmSync(`${path}-redo`);
  await expect(database.transact('test', (sql) => sql.run(INSERT, ['a']))).rejects.toThrow(
    'UNIQUE',
  );
  expect(await idsIn(database)).toEqual(['a']);
});

test('however batches, failures and commits mix, a kill keeps just what was acknowledged', async () => {
  const batch = fc.record({
    fails: fc.array(fc.boolean(), { maxLength: 4 }),
    afterMs: fc.nat(400),
  });
  const property = fc.asyncProperty(fc.array(batch, { maxLength: 12 }), async (batches) => {
    const { path, database } = await openWith([]);
    const acknowledged: string[] = [];
    let count = 0;
    const job = async (fails) => {
      const id = `job ${count++}`;
      await database.transact('test', async (sql) => {
        await sql.run(INSERT, [id]);
        if (fails) throw new Error('failed');
      });
      acknowledged.push(id);
    };
    for (const { fails, afterMs } of batches) {
      vi.advanceTimersByTime(afterMs);
      const endings = await Promise.allSettled(fails.map(job));
      expect(endings.map(({ status }) => status === 'rejected')).toEqual(fails);
    }
    expect(await idsAt(remainsOf(path))).toEqual(acknowledged);
    expect(await idsIn(database)).toEqual(acknowledged);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
