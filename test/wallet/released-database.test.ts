import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/wallet/database/open-database.js';
import { scratchFolder } from '../support/cli.js';
import { auditLedger } from './audit-ledger.js';
import { openWallet } from './wallet-client.js';

const BET_ID = 'c1bf59decf8dcf6597151631fa4a8051';

test('a database of the first schema opens whole, and still knows its bets', async () => {
  const db = join(scratchFolder(), 'wallet.db');
  const old = new Sqlite(db);
  old.exec(readFileSync('test/fixtures/wallet-schema-1.sql', 'utf8'));
  old.close();

  const { player } = await openWallet({ db });
  expect(await player('p_1467552fbc35fed70693').balances()).toMatchObject({ cash: '106.00' });
  await player('p_1').bet('10.00', BET_ID);
  expect(await player('p_1').cash()).toBe('1015.50');
  await player('p_1').bet('0.50');
  expect(await player('p_1').cash()).toBe('1015.00');

  const { sql } = await openDatabase(db);
  onTestFinished(() => sql.destroy());
  await auditLedger(sql);
  expect(await sql.selectFrom('sports_bets').selectAll().execute()).toHaveLength(2);
  expect(await sql.selectFrom('bonuses').selectAll().execute()).toHaveLength(1);
});
