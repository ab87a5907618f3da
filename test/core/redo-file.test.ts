import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'libsql';
import { expect, test } from 'vitest';
import { backUp } from '../../src/core/store/backup.js';
import { openDatabase } from '../../src/core/store/open-database.js';
import { scratchFolder } from '../support/cli.js';

// Version 0.1.0 was killed after it had acknowledged 20 events. The last 7 are in its redo file alone.
const released = (ending) =>
  gunzipSync(readFileSync(`test/fixtures/killed-0.1.0/wagersim.db${ending}.gz`));
const redo = released('-redo');

function remains(log: Buffer = redo) {
  const files = { 'sim.db': released(''), 'sim.db-wal': released('-wal'), 'sim.db-redo': log };
  return join(scratchFolder(files), 'sim.db');
}

/** As the journal, the events and their player each have it. */
async function eventsAt(path) {
  const database = await openDatabase(path);
  const [counts] = await database.read<object>(
    `SELECT (SELECT COUNT(*) FROM journal), (SELECT COUNT(*) FROM records WHERE collection = 'ucrm.events'),
       (SELECT COALESCE(SUM(body ->> 'eventCount'), 0) FROM records WHERE collection = 'ucrm.players')`,
  );
  await database.close();
  return [...new Set(Object.values(counts!))];
}

test('the redo file that a kill of version 0.1.0 left is applied, once', async () => {
  const path = remains();
  expect(await eventsAt(path)).toEqual([20]);
  expect(existsSync(`${path}-redo`)).toBe(false);
  // As if the process had died before it could delete the file.
  writeFileSync(`${path}-redo`, redo);
  expect(await eventsAt(path)).toEqual([20]);
});

test('a backup of such a database holds those writes too', async () => {
  const path = remains();
  backUp(path, `${path}.copy`);
  expect([await eventsAt(`${path}.copy`), await eventsAt(path)]).toEqual([[20], [20]]);
});

test.each([
  ['cut short', redo.subarray(0, 8 + redo.readUInt32LE() + 20), 14],
  ['all zeros', Buffer.alloc(64), 13],
])('a redo file that is %s is applied as far as it is whole', async (_how, log, events) => {
  expect(await eventsAt(remains(log))).toEqual([events]);
});

test("a new database takes nothing from another's redo file", async () => {
  expect(await eventsAt(join(scratchFolder({ 'new.db-redo': redo }), 'new.db'))).toEqual([0]);
});

test('a redo file that no longer fits the database is named, and kept', async () => {
  const path = remains();
  const other = new Sqlite(path);
  other.exec("CREATE TRIGGER closed BEFORE INSERT ON journal BEGIN SELECT RAISE(ABORT, 'no'); END");
  other.close();
  await expect(eventsAt(path)).rejects.toThrow(/sim\.db-redo cannot be redone.*move that file/);
  rmSync(`${path}-redo`);
  expect(await eventsAt(path)).toEqual([13]);
});
