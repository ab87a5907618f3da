import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/wallet/database/open-database.js';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';
import { auditLedger } from './audit-ledger.js';
import { atOnce, openWallet, settings, walletClient } from './wallet-client.js';

async function freshFile() {
  const folder = await mkdtemp(join(tmpdir(), 'wagersim-wallet-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return join(folder, 'wallet.db');
}

async function forkWallet(db) {
  const script = new URL('serve-wallet.ts', import.meta.url);
  const child = fork(script, [JSON.stringify({ port: 0, db, settings })], {
    execArgv: ['--import', 'tsx'],
  });
  const exit = once(child, 'exit');
  async function kill() {
    child.kill('SIGKILL');
    await exit;
  }
  onTestFinished(kill);
  const [url] = await Promise.race([once(child, 'message'), exit]);
  expect(url).toMatch(/^http/);
  return { ...walletClient(url), kill };
}

async function inspect(db) {
  const { sql } = await openDatabase(db);
  onTestFinished(() => sql.destroy());
  return sql;
}

describe.for([
  { engine: 'a SQLite file', fresh: freshFile, it: test },
  { engine: 'PostgreSQL', fresh: freshPostgres, it: testWith('PostgreSQL') },
])('on $engine', ({ fresh, it }) => {
  it('kill -9 during traffic loses nothing acknowledged, and applies nothing twice', async () => {
    const db = await fresh();
    const sent: string[] = [];
    const acknowledged = new Map();
    for (const killAt of [20, 45]) {
      const wallet = await forkWallet(db);
      await atOnce(4, async () => {
        while (sent.length < 500) {
          const id = `bet-${sent.length}`;
          sent.push(id);
          const reply = await wallet
            .player('p_1')
            .bet('1', id)
            .catch(() => undefined);
          if (!reply) return;
          acknowledged.set(id, reply.transaction_id);
          if (acknowledged.size >= killAt) await wallet.kill();
        }
      });
    }
    expect(acknowledged.size).toBeGreaterThanOrEqual(45);

    const player = (await openWallet({ db })).player('p_1');
    for (const id of sent) {
      const reply = await player.bet('1', id);
      expect(reply.transaction_id).toEqual(acknowledged.get(id) ?? expect.any(String));
    }
    expect(await player.cash()).toBe(`${1000 - sent.length}.00`);
    await auditLedger(await inspect(db));
  });

  it('a database that a newer version wrote is refused', async () => {
    const db = await fresh();
    await (await inspect(db)).insertInto('wallet_migrations').values({ name: 'later' }).execute();
    await expect(openWallet({ db })).rejects.toThrow(/newer version.*"later".*Upgrade/);
  });
});

testWith('PostgreSQL')('processes that start together on PostgreSQL share one ledger', async () => {
  const db = await freshPostgres();
  const wallets = await atOnce(3, () => forkWallet(db));
  const through = (index, id = 'p_1') => wallets[index % 3].player(id);
  await atOnce(12, (index) => through(index).bet('100', 'same'));
  await atOnce(30, (index) => through(index).bet('10'));
  await atOnce(12, (index) => through(index).bet('600'));
  await atOnce(12, (index) => through(index).refund('100', 'same'));
  expect(await through(0).cash()).toBe('100.00');

  const replies = await atOnce(12, (index) =>
    through(index, `p_${(index % 2) + 1}`).win('1', 'shared'),
  );
  expect(replies.filter((reply) => reply.status === 'RC_OK')).toHaveLength(6);
  expect(replies.filter((reply) => reply.status === 'RC_INVALID_REQUEST')).toHaveLength(6);
  await auditLedger(await inspect(db));
});

test('a file that is not a database is refused by name', async () => {
  const db = await freshFile();
  await writeFile(db, 'These are notes, and not a database.\n'.repeat(50));
  await expect(openWallet({ db })).rejects.toThrow(`Cannot open the wallet's database ${db}`);
});

test('a file in a missing folder is refused with the remedy', async () => {
  const db = join(await freshFile(), 'wallet.db');
  await expect(openWallet({ db })).rejects.toThrow('a folder that exists');
});

test('a port that is taken is refused by number', async () => {
  const { port } = new URL((await openWallet()).url);
  await expect(openWallet({ port: Number(port) })).rejects.toThrow(`127.0.0.1:${port}`);
});
