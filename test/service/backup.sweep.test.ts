import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { startProcess } from './serve-process.js';
import { stagingConfig, startSimulator } from './staging.js';
import { eventCall } from './ucrm-calls.js';

const config = stagingConfig('http://127.0.0.1:1', {}, ['ucrm']);
const serveOn = (db) => startSimulator({ db, sandbox: parseSettings(providers, config) });
const refusal = (text) => ({ status: 2, output: expect.stringContaining(text) });

async function eventsIn(db) {
  const { get, close } = await serveOn(db);
  const { items } = await get('/sandboxes/default/state/ucrm.events');
  await close();
  return items.length;
}

test('a running service is backed up, and restored after a kill', async () => {
  const { url, folder, stop } = await startProcess(config, []);
  const [db, backup] = [join(folder, 'wagersim.db'), join(folder, 'backups/one.db')];
  await eventCall(config.ucrm)(url);
  expect((await runCli(['backup', 'backups/one.db'], folder)).status).toBe(0);
  expect(statSync(backup).mode & 0o077).toBe(0);
  await eventCall(config.ucrm)(url);
  expect(await runCli(['restore', backup], folder)).toEqual(
    refusal('another wagersim is using it'),
  );
  await stop('SIGKILL');

  // The old log would undo a backup that is simply copied into place.
  const copied = join(folder, 'copied.db');
  copyFileSync(`${db}-wal`, `${copied}-wal`);
  copyFileSync(backup, copied);
  await expect(serveOn(copied)).rejects.toThrow(/replaced since .*copied\.db-wal/);
  expect(readFileSync(copied).equals(readFileSync(backup))).toBe(true);
  // One that another tool made is told by its age.
  copyFileSync(db, copied);
  utimesSync(`${copied}-wal`, 0, 0);
  await expect(serveOn(copied)).rejects.toThrow('replaced since');

  const { status, output } = await runCli(['restore', backup], folder);
  expect([status, await eventsIn(db)]).toEqual([0, 1]);
  expect(await eventsIn(/kept as (.*)\.\n/.exec(output)![1])).toBe(2);
});

test('a damaged file is not served, backed up or restored', async () => {
  const folder = scratchFolder({ 'notes.txt': 'These are notes. '.repeat(20), 'empty.db': '' });
  const [sound, damaged] = [join(folder, 'wagersim.db'), join(folder, 'damaged.db')];
  const { url, close } = await serveOn(sound);
  await eventCall(config.ucrm)(url);
  await close();
  const bytes = readFileSync(sound);
  writeFileSync(damaged, bytes.fill(7, bytes.length - 4096));

  await expect(serveOn(damaged)).rejects.toThrow(/damaged.*wagersim restore/);
  for (const [args, message] of [
    [['backup', 'new.db', '--db', 'damaged.db'], 'damaged'],
    [['backup', 'new.db', '--db', 'absent.db'], 'there is no file absent.db'],
    [['backup', 'notes.txt'], 'notes.txt exists'],
    [['backup', 'new.db', '--db', 'postgres://127.0.0.1/sim'], 'use pg_dump'],
    [['restore', 'damaged.db'], 'damaged'],
    [['restore', 'notes.txt'], 'not a database'],
    [['restore', 'empty.db'], 'no database of `serve`'],
  ] as const) {
    expect(await runCli([...args], folder)).toEqual(refusal(message));
  }
  expect(existsSync(join(folder, 'new.db'))).toBe(false);
  expect(readdirSync(folder).filter((name) => /partial|replaced/.test(name))).toEqual([]);
  expect(await eventsIn(sound)).toBe(1);
});
