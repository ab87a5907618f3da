import type { Sql, Tables } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';
import { readFunds, type Funds } from './player.js';

/** What a provider's call is known by. The database admits each key once. */
export interface TransactionKey {
  provider: string;
  externalId: string;
  kind: string;
}

export interface Posting extends TransactionKey {
  /** What the call asked for, which is not always what moved. */
  amount: bigint;
  /** Signed, as the player sees it. The provider's account takes the other side. */
  change: Funds & { held?: bigint };
  /** The provider's id for what this call follows or undoes. */
  parentId?: string;
  roundId?: string;
}

export interface Transaction extends Posting {
  /** The wallet's own id. */
  id: string;
  playerId: string;
  change: Funds;
}

const selectByExternalId = prepareQuery((sql, key: Omit<TransactionKey, 'kind'>) =>
  sql
    .selectFrom('ledger_transactions')
    .selectAll()
    .where('provider', '=', key.provider)
    .where('external_id', '=', key.externalId),
);

/** Everything recorded under one of a provider's ids, for any player: at most one of each kind. */
export async function findTransactions(
  sql: Sql,
  provider: string,
  externalId: string,
): Promise<Transaction[]> {
  const { rows } = await selectByExternalId(sql, { provider, externalId });
  return rows.map(readTransaction);
}

function readTransaction(row: Tables['ledger_transactions']): Transaction {
  return {
    id: row.id,
    provider: row.provider,
    externalId: row.external_id,
    kind: row.kind,
    playerId: row.player_id,
    amount: BigInt(row.amount),
    change: readFunds(row),
    parentId: row.parent_id ?? undefined,
    roundId: row.round_id ?? undefined,
  };
}
