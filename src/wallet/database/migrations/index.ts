import type { Sql } from '../database.js';
import { createBonusTables } from './create-bonus-tables.js';
import { createCasinoTables } from './create-casino-tables.js';
import { createLedgerTables } from './create-ledger-tables.js';
import { createSportsTables } from './create-sports-tables.js';
import { createUnsettledStakes } from './create-unsettled-stakes.js';

/** Applied in this order. A migration that has been released is never changed: add another. */
export const migrations: Record<string, (transaction: Sql) => Promise<void>> = {
  'create-ledger-tables': createLedgerTables,
  'create-casino-tables': createCasinoTables,
  'create-sports-tables': createSportsTables,
  'create-bonus-tables': createBonusTables,
  'create-unsettled-stakes': createUnsettledStakes,
};
