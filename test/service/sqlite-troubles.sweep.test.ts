import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { scratchFolder, startCli } from '../support/cli.js';
import { testWith } from '../support/needs.js';
import { controlOf, eventually, stagingConfig, startSimulator } from './staging.js';
import { eventCall } from './ucrm-calls.js';

const config = stagingConfig('http://127.0.0.1:1', {}, ['ucrm']);

/** A file system of 8 MiB, which a process of its own holds. Gives what runs a command inside. */
async function mountSmallDisk(folder) {
  const script = 'mount -t tmpfs -o size=8m none "$0" && echo mounted && exec cat';
  const holder = spawn('unshare', ['-Urm', 'sh', '-c', script, folder]);
  onTestFinished(() => void holder.kill());
  await once(holder.stdout, 'data');
  return {
    fromOutside: `/proc/${holder.pid}/root${folder}`,
    inside: ['nsenter', '-t', String(holder.pid), '-U', '-m', '--preserve-credentials'],
  };
}

testWith('a small disk')('a full disk gives 503 and one line, and loses nothing', async () => {
  const [folder, mounted] = [scratchFolder({ 'c.yaml': JSON.stringify(config) }), scratchFolder()];
  const { fromOutside, inside } = await mountSmallDisk(mounted);
  const flags = ['--port', '0', '--config', join(folder, 'c.yaml'), '--db', join(mounted, 'a.db')];
  const serve = () => startCli(['serve', ...flags], folder, {}, inside);
  const filler = join(fromOutside, 'filler');
  const fill = () => expect(() => writeFileSync(filler, Buffer.alloc(2 ** 23))).toThrow('ENOSPC');

  const service = serve();
  const url = await service.listening();
  const { call } = controlOf(url);
  const statuses = async () => [
    (await eventCall(config.ucrm)(url)).status,
    (await call('GET', '/ready')).status,
    (await call('GET', '/health')).status,
    (await call('GET', '/sandboxes/default/journal')).status,
  ];
  expect(await statuses()).toEqual([202, 200, 200, 200]);
  fill();
  for (let turn = 0; turn < 5; turn++) expect(await statuses()).toEqual([503, 503, 200, 200]);
  await service.printed(/cannot be used/);
  rmSync(filler);
  expect(await statuses()).toEqual([202, 200, 200, 200]);

  fill();
  service.child.kill();
  const { status, output } = await service.ended;
  expect([status, output]).toEqual([0, expect.not.stringMatching(/ {4}at /)]);
  expect(output.match(/"level":"error".*/g)).toEqual([expect.stringContaining('disk is full')]);
  expect(await serve().ended).toEqual({
    status: 2,
    output: expect.stringMatching(/^Cannot [^\n]*(full|I\/O)[^\n]*\n$/),
  });

  rmSync(filler);
  const { get } = controlOf(await serve().listening());
  expect((await get('/sandboxes/default/state/ucrm.events')).items).toHaveLength(2);
});

testWith('sqlite3')('a writer in the sqlite3 shell holds up only the writes', async () => {
  const db = join(scratchFolder(), 'sim.db');
  const { url, call } = await startSimulator({
    db,
    sandbox: parseSettings(providers, config),
    log: () => undefined,
  });
  const shell = spawn('sqlite3', [db]);
  onTestFinished(() => void shell.kill());
  shell.stdin.write('.timeout 30000\nBEGIN IMMEDIATE;\nSELECT 1;\n');
  await once(shell.stdout, 'data');

  let event;
  const sending = eventCall(config.ucrm)(url).then((reply) => (event = reply));
  expect((await call('GET', '/health')).status).toBe(200);
  expect((await call('GET', '/sandboxes/default/state/ucrm.events')).body.items).toEqual([]);
  expect(event).toBeUndefined();
  expect((await call('GET', '/ready')).status).toBe(503);

  shell.stdin.end('COMMIT;\n');
  await sending;
  await eventually(async () => expect((await call('GET', '/ready')).status).toBe(200));
  const stored = execFileSync('sqlite3', [
    db,
    "SELECT COUNT(*) FROM records WHERE collection = 'ucrm.events'",
  ]);
  // On a slow machine, the event may have waited for the lock as long as it may.
  expect([
    [202, 1],
    [503, 0],
  ]).toContainEqual([event.status, Number(stored)]);
});
