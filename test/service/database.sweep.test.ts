import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { openDatabase } from '../../src/core/store/open-database.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { stubWallet } from '../support/stub-wallet.js';
import { startProcess } from './serve-process.js';
import { launchCall } from './softbet-call.js';
import {
  engines,
  eventually,
  follow,
  p1,
  stagingConfig,
  startSimulator,
  startStaging,
} from './staging.js';

const at = '/sandboxes/default';
const serveOn = (db, folder?) => runCli(['serve', '--port', '0', '--db', db], folder);
const someConfig = async (more = {}) =>
  stagingConfig((await stubWallet(() => ({}))).origin, more, ['softbet']);

describe.each(engines)('on $engine', ({ it, freshDb }) => {
  it('a newer database is refused', async () => {
    const db = await freshDb();
    const database = await openDatabase(db);
    await database.transact('test', (sql) => sql.run('INSERT INTO format_versions VALUES (99)'));
    await database.close();
    expect(await serveOn(db)).toEqual({
      status: 2,
      output: expect.stringMatching(/format 99.*Upgrade wagersim/),
    });
  });

  it('work that fails leaves nothing behind, and spoils no other in its commit', async () => {
    const database = await openDatabase(await freshDb());
    const insert = (id, then?) =>
      database.transact('test', async (sql) => {
        await sql.run('INSERT INTO processes VALUES (?, ?)', [id, 2 ** 52]);
        if (then) await sql.run(then);
      });
    const endings = await Promise.allSettled([insert('a'), insert('b', 'NOT SQL'), insert('c')]);
    await expect(insert('d', 'NOT SQL')).rejects.toThrow();
    expect(endings.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(await database.read('SELECT * FROM processes ORDER BY id')).toEqual([
      { id: 'a', seen_at: 2 ** 52 },
      { id: 'c', seen_at: 2 ** 52 },
    ]);
    await database.close();
  });

  it("a changed config changes the default sandbox's settings, and keeps its state", async () => {
    const [db, config] = [await freshDb(), await someConfig()];
    const first = await startSimulator({ db, sandbox: parseSettings(providers, config) });
    await launchCall(config.softbet)(first.url);
    const made = await first.post('/sandboxes', { name: 'a', walletUrl: config.softbet.walletUrl });
    await first.close();

    const softbet = { ...config.softbet, secret: 'another' };
    const { url, get } = await startSimulator({
      db,
      sandbox: parseSettings(providers, { softbet }),
    });
    expect((await launchCall(config.softbet)(url)).status).toBe(401);
    expect((await launchCall(softbet)(url)).status).toBe(200);
    expect((await get(`${at}/state/softbet.sessions`)).items).toHaveLength(2);
    expect((await get('/sandboxes/a')).providers[0].settings).toEqual(made.providers[0].settings);
  });
});

test("serve keeps a private file with none of the config's secrets, and has it to itself", async () => {
  const config = await someConfig();
  const { url, folder, stop } = await startProcess(config, []);
  const file = join(folder, 'wagersim.db');
  await launchCall(config.softbet)(url);
  expect(await serveOn(file)).toEqual({
    status: 2,
    output: expect.stringContaining('another wagersim is using it'),
  });
  await stop('SIGTERM');
  expect(statSync(file).mode & 0o077).toBe(0);
  expect(readFileSync(file, 'latin1')).toContain('softbet.sessions');
  expect(readFileSync(file, 'latin1')).not.toContain(config.softbet.secret);
});

test('a database that cannot be opened is named, and left as it is', async () => {
  const notes = 'These are notes, and no database. '.repeat(9);
  const folder = scratchFolder({ 'notes.txt': notes });
  for (const [db, message] of [
    ['notes.txt', 'Cannot open the database notes.txt'],
    ['.', 'Cannot open the database .'],
    ['mysql://127.0.0.1/sim', 'Give a file or a postgres:// URL'],
    [
      `postgres://sim:hunter2@127.0.0.1:${await freePort()}/sim`,
      'Cannot open the database on PostgreSQL',
    ],
  ]) {
    const { status, output } = await serveOn(db, folder);
    expect([status, output]).toEqual([2, expect.stringContaining(message)]);
    expect(output).not.toMatch(/hunter2|\n +at /);
  }
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe(notes);
  expect(existsSync(join(folder, 'wagersim.db'))).toBe(false);
});

test('SIGTERM lets a request end, closes streams, and logs in JSON', async () => {
  const config = await someConfig();
  const { url, post, get, stop } = await startProcess(config, ['--log-level', 'debug']);
  const next = await follow(`${url}/_sim${at}/journal/stream?operation=none`);
  await post(`${at}/faults`, { direction: 'inbound', fault: { kind: 'delay', by: '2s' } });
  const slow = launchCall(config.softbet)(url);
  await eventually(async () => expect((await get(`${at}/faults`)).items).toEqual([]));

  const { status, output } = await stop('SIGTERM');
  expect([status, (await slow).status, await next()]).toEqual([0, 200, undefined]);
  const lines = output.split('\n').filter((line) => line.startsWith('{'));
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({
      level: 'debug',
      sandbox: 'default',
      operationId: 'launchGame',
      status: 200,
    }),
  );
});

test('a database of format 1 opens whole, and its pending work is carried on', async () => {
  const db = join(scratchFolder(), 'old.db');
  const old = new Sqlite(db);
  old.exec(readFileSync('test/fixtures/database-format-1.sql', 'utf8'));
  old.close();
  const { get, post, cash } = await startStaging({ db });

  expect((await get('/sandboxes/team-a')).providers).toMatchObject([
    { settings: { secret: 'kept' } },
  ]);
  expect(await get(`${at}/clock`)).toMatchObject({ frozen: true });
  expect((await get(`${at}/faults`)).items).toMatchObject([
    { fault: { kind: 'duplicate' }, operation: 'bet' },
  ]);
  expect((await get(`${at}/findings`)).items).toMatchObject([{ rule: 'softbet/request-signed' }]);
  const [run] = (await get(`${at}/runs`)).items;
  expect((await get(`${at}/runs/${run.id}/results`)).items).toMatchObject([{ status: 'passed' }]);
  expect((await get(`${at}/journal?runId=${run.id}`)).items).not.toEqual([]);

  const before = Number(await cash(p1.id));
  await post(`${at}/clock/advance`, { by: '1m' });
  expect(Number(await cash(p1.id))).toBe(before + 7);
  const { items } = await get(`${at}/state/softbet.transactions?group=${p1.id}`);
  expect(items).toMatchObject([{ value: { status: 'accepted', tries: 2 } }]);
});
