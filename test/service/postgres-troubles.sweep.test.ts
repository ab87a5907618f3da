import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { scratchFolder } from '../support/cli.js';
import { freePort } from '../support/free-port.js';
import { PGBOUNCER, POSTGRES, testWith } from '../support/needs.js';
import { execute, freshPostgres } from '../support/postgres.js';
import { startCuttableLink } from './relay.js';
import { eventually, stagingConfig, startSimulator } from './staging.js';
import { eventCall } from './ucrm-calls.js';

const config = stagingConfig('http://127.0.0.1:1', {}, ['ucrm']);

async function serveOn(db) {
  const errors: string[] = [];
  const log = (level, message) => level === 'error' && errors.push(message);
  const { url, call, get } = await startSimulator({
    db,
    log,
    sandbox: parseSettings(providers, config),
  });
  const ready = async () => (await call('GET', '/ready')).status;
  const event = async () => (await eventCall(config.ucrm)(url)).status;
  return { ready, event, call, get, errors };
}

/** A role of the test's own, whose settings and connections can be changed without harm to others. */
async function freshRole() {
  const role = `test_${randomBytes(8).toString('hex')}`;
  await execute(
    `CREATE ROLE ${role} LOGIN PASSWORD '${role}'; CREATE SCHEMA AUTHORIZATION ${role}`,
  );
  onTestFinished(() => execute(`DROP SCHEMA ${role} CASCADE; DROP ROLE ${role}`));
  const url = Object.assign(new URL(POSTGRES), { username: role, password: role });
  return { role, url };
}

testWith('PostgreSQL')('a read-only spell gives 503, and ends with no restart', async () => {
  const { role, url } = await freshRole();
  const { ready, event, errors } = await serveOn(url.href);
  // As in a failover: the connections that are made during the spell stay read-only after it.
  await execute(`ALTER ROLE ${role} SET default_transaction_read_only = on`);
  await execute(
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE usename = '${role}'`,
  );
  for (let turn = 0; turn < 3; turn++) {
    expect(await Promise.all([event(), ready(), event()])).toEqual([503, 503, 503]);
  }

  await execute(`ALTER ROLE ${role} RESET default_transaction_read_only`);
  await eventually(async () => expect([await event(), await ready()]).toEqual([202, 200]));
  expect(errors.filter((message) => !message.includes('cannot be used'))).toEqual([]);
});

testWith('PostgreSQL')('a database that is silent makes the service unready', async () => {
  const link = await startCuttableLink(await freshPostgres());
  const { ready, call } = await serveOn(link.url);
  link.silence();
  const reply = await call('GET', '/ready');
  link.mend();
  expect(reply).toEqual({ status: 503, body: { message: expect.stringContaining('2000 ms') } });
  await eventually(async () => expect(await ready()).toBe(200));
});

for (const mode of ['session', 'transaction']) {
  testWith('PostgreSQL', 'PgBouncer')(`it works behind PgBouncer in ${mode} mode`, async () => {
    const { role, url } = await freshRole();
    const port = await freePort();
    const folder = scratchFolder({ users: `"${role}" "${role}"` });
    writeFileSync(
      join(folder, 'pgbouncer.ini'),
      `[databases]\n* = host=${url.hostname} port=${url.port || 5432}\n[pgbouncer]\n` +
        `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\n` +
        `auth_file = ${join(folder, 'users')}\npool_mode = ${mode}\n`,
    );
    chmodSync(folder, 0o755);
    // It refuses to run as root.
    const user = process.getuid!() === 0 ? ['--user', 'nobody'] : [];
    const bouncer = spawn(PGBOUNCER, [...user, join(folder, 'pgbouncer.ini')], { stdio: 'ignore' });
    onTestFinished(() => void bouncer.kill());
    url.host = `127.0.0.1:${port}`;
    await eventually(() => execute('SELECT 1', url.href));

    const { ready, event, get, errors } = await serveOn(url.href);
    expect(await Promise.all([event(), event(), ready()])).toEqual([202, 202, 200]);
    expect((await get('/sandboxes/default/state/ucrm.events')).items).toHaveLength(2);
    expect(errors).toEqual([]);
  });
}
