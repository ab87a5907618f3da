import type { Database, Sql } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';
import { noFunds, readPlayer, total, type Account, type Funds, type Player } from './player.js';
import { post } from './post.js';
import {
  findTransactions,
  type Posting,
  type Transaction,
  type TransactionKey,
} from './transactions.js';

export interface Ledger {
  /** Does nothing if the player exists. */
  openAccount: (id: string, currency: string, funds: Funds) => Promise<void>;
  /** A reading that may be stale at once: never decide on money with it. */
  findPlayer: (id: string) => Promise<Player | undefined>;
  /**
   * Locks the player and runs `work` in one database transaction, which has been committed when
   * the promise resolves. Gives undefined if there is no such player.
   */
  withPlayer: <Result>(
    id: string,
    work: (account: Account) => Promise<Result>,
  ) => Promise<Result | undefined>;
  /** The earlier call with this key, whichever player it was for. */
  findRepeat: (sql: Sql, key: TransactionKey) => Promise<Transaction | undefined>;
  /** The player's own transactions under one of a provider's ids. */
  findOwn: (account: Account, provider: string, externalId: string) => Promise<Transaction[]>;
  post: (account: Account, posting: Posting) => Promise<Transaction>;
}

const playerQuery = (sql: Sql, { id }: { id: string }) =>
  sql.selectFrom('players').selectAll().where('id', '=', id);
const selectPlayer = prepareQuery(playerQuery);
const selectForUpdate = prepareQuery((sql, key: { id: string }) =>
  playerQuery(sql, key).forUpdate(),
);

export function createLedger(database: Database): Ledger {
  const lockPlayer = database.engine === 'postgres' ? selectForUpdate : selectPlayer;

  return {
    openAccount: (id, currency, funds) =>
      database.sql.transaction().execute((sql) => openAccount(sql, id, currency, funds)),

    async findPlayer(id) {
      const [row] = (await selectPlayer(database.sql, { id })).rows;
      return row && readPlayer(row);
    },

    withPlayer: (id, work) =>
      database.sql.transaction().execute(async (sql) => {
        const [row] = (await lockPlayer(sql, { id })).rows;
        return row && work({ sql, player: readPlayer(row) });
      }),

    async findRepeat(sql, { provider, externalId, kind }) {
      const found = await findTransactions(sql, provider, externalId);
      return found.find((transaction) => transaction.kind === kind);
    },

    async findOwn({ sql, player }, provider, externalId) {
      const found = await findTransactions(sql, provider, externalId);
      return found.filter((transaction) => transaction.playerId === player.id);
    },

    post,
  };
}

async function openAccount(sql: Sql, id: string, currency: string, funds: Funds): Promise<void> {
  const result = await sql
    .insertInto('players')
    .values({ id, currency, cash: '0', bonus: '0', held: '0', blocked: 0 })
    .onConflict((conflict) => conflict.column('id').doNothing())
    .executeTakeFirstOrThrow();
  if (result.numInsertedOrUpdatedRows === 0n) return;
  await post(
    { sql, player: { id, currency, ...noFunds, held: 0n, blocked: false } },
    { provider: 'operator', externalId: id, kind: 'opening', amount: total(funds), change: funds },
  );
}
