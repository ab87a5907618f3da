import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { openDatabase } from '../../src/core/store/open-database.js';
import { heartbeat } from '../../src/server/upkeep/processes.js';
import { runCli } from '../support/cli.js';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';
import { stubWallet } from '../support/stub-wallet.js';
import { startBalancer, startCuttableLink } from './relay.js';
import { startProcess } from './serve-process.js';
import { launchCall } from './softbet-call.js';
import { controlOf, eventually, follow, p1, stagingConfig } from './staging.js';
import { eventCall, openGrant, wageredCall } from './ucrm-calls.js';

const test = testWith('PostgreSQL');
const at = '/sandboxes/default';
const win = { player: p1, params: { amount: 1 } };

async function startReplicas(config, db) {
  return Promise.all([startProcess(config, ['--db', db]), startProcess(config, ['--db', db])]);
}

/** Two replicas and two wallet processes, each pair behind a balancer, all in one database. */
async function startCluster() {
  const db = await freshPostgres();
  const [front, wallets] = [await startBalancer(), await startBalancer()];
  const ucrm = { webhookWaitMs: 30_000, retriesWithinMs: 30_000 };
  const config = stagingConfig(wallets.url, { publicUrl: front.url, ucrm });
  const replicas = await startReplicas(config, db);
  front.targets.push(...replicas.map(({ url }) => url));
  const startWallet = async () =>
    wallets.targets.push((await startProcess(config, ['--db', db], 'wallet')).url);
  await Promise.all([startWallet(), startWallet()]);
  return { ...controlOf(front.url), url: front.url, config, replicas };
}

test('a nonce, an idempotency key and an event id are each used once across replicas', async () => {
  const cluster = await startCluster();
  const { config, replicas, all } = cluster;
  const readGrant = await openGrant(cluster);
  const grant = await readGrant();
  const everywhere = (call) => Promise.all([...replicas, ...replicas].map(({ url }) => call(url)));
  const next = await follow(`${replicas[0].url}/_sim${at}/journal/stream?playerId=visitor`);

  await Promise.all(
    Array.from({ length: 20 }, async () => {
      const launches = await everywhere(launchCall(config.softbet));
      expect(launches.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
      const events = await everywhere(eventCall(config.ucrm));
      expect(new Set(events.map(({ data }) => data.ingestion_id)).size).toBe(1);
      const webhooks = await everywhere(wageredCall(config.ucrm, grant));
      expect(webhooks.filter(({ applied }) => applied)).toHaveLength(1);
    }),
  );
  expect((await readGrant()).totals.wagered).toBe('20');
  const written = await all(`${at}/journal?playerId=visitor`);
  expect(written).toHaveLength(80);
  for (const { cursor } of written) expect((await next()).data.cursor).toBe(cursor);
});

test("a replica sees another's creation, reset and deletion at once", async () => {
  const walletUrl = (await stubWallet(() => ({}))).origin;
  const [one, other] = await startReplicas(stagingConfig(walletUrl), await freshPostgres());
  const { settings } = (await one.post('/sandboxes', { name: 'a', walletUrl })).providers[0];
  expect((await launchCall(settings)(other.url)).status).toBe(200);
  await one.post('/sandboxes/a/reset');
  expect((await launchCall(settings)(other.url)).status).toBe(200);
  expect((await one.get('/sandboxes/a/state/softbet.sessions')).items).toHaveLength(1);
  await one.remove('/sandboxes/a');
  expect((await launchCall(settings)(other.url)).status).toBe(401);
});

test('one replica takes each due delivery, and another if that one dies', async () => {
  let isHanging = false;
  const wallet = await stubWallet(() =>
    isHanging ? undefined : { status: 'RC_OK', balance: '1.00', transaction_id: 'w' },
  );
  const config = stagingConfig(wallet.origin, { softbet: { deadlineMs: 3000 } }, ['softbet']);
  const [one, other] = await startReplicas(config, await freshPostgres());
  const drained = () =>
    eventually(async () => expect((await other.get(`${at}/deliveries`)).items).toEqual([]));

  await one.put(`${at}/clock`, { frozen: true });
  for (let count = 0; count < 40; count++) {
    await one.post(`${at}/actions/softbet.win`, { ...win, faults: ['drop-request'] });
  }
  await one.put(`${at}/clock`, { frozen: false });
  await drained();
  const ids = wallet.calls.splice(0).map((call) => call.transaction_id);
  expect([ids.length, new Set(ids).size]).toEqual([40, 40]);

  isHanging = true;
  const lost = one.post(`${at}/actions/softbet.win`, win).catch(() => 'lost');
  await eventually(() => expect(wallet.calls).toHaveLength(1));
  await one.stop('SIGKILL');
  isHanging = false;
  await drained();
  expect(await lost).toBe('lost');
  expect(wallet.calls.map((call) => call.transaction_id)).toEqual(
    Array(2).fill(wallet.calls[0]!.transaction_id),
  );
});

test('a replica that is silent is struck out only once it has disconnected', async () => {
  const url = await freshPostgres();
  const [busy, other] = [await openDatabase(url), await openDatabase(url)];
  const [busyId, otherId] = [randomUUID(), randomUUID()];
  const living = async () => {
    await heartbeat(other, otherId);
    return other.read('SELECT id FROM processes WHERE id = ?', [busyId]);
  };
  await heartbeat(busy, busyId);
  await other.transact('test', (sql) => sql.run('UPDATE processes SET seen_at = seen_at - 60000'));
  expect(await living()).toHaveLength(1);
  await busy.close();
  await eventually(async () => expect(await living()).toEqual([]));
  await other.close();
});

test('a replica says when its database is away, and carries on when it is back', async () => {
  const link = await startCuttableLink(await freshPostgres());
  const config = stagingConfig((await stubWallet(() => ({}))).origin);
  const { url, call, printed } = await startProcess(config, ['--db', link.url]);
  const probes = async () => [
    (await call('GET', '/health')).status,
    (await call('GET', '/ready')).status,
  ];
  const [before, during] = [launchCall(config.softbet), launchCall(config.softbet)];
  expect((await before(url)).status).toBe(200);

  link.cut();
  expect(await during(url)).toMatchObject({ status: 503, ok: false });
  expect(await probes()).toEqual([200, 503]);
  await printed(/"level":"error".*The database cannot be used/);
  link.mend();
  await printed(/can be used again/);
  expect(await probes()).toEqual([200, 200]);
  expect([(await before(url)).status, (await during(url)).status]).toEqual([401, 200]);
});

test(
  'two replicas and two wallet processes pass the whole suite',
  { timeout: 900_000 },
  async () => {
    const { url, get, replicas } = await startCluster();
    const { status, output } = await runCli(['run', '--server', url]);
    const { items } = await get(`${at}/scenarios`);
    const unplayable = items.filter(
      ({ id, tags }) => tags.includes('restart') || id === 'betmakers/expired-token',
    ).length;
    expect(output).toContain(
      `\n${items.length - unplayable} passed, 0 warned, 0 failed, ${unplayable} skipped`,
    );
    expect(status).toBe(0);
    for (const { stop } of replicas) {
      expect((await stop('SIGTERM')).output).not.toContain('"level":"error"');
    }
  },
);
