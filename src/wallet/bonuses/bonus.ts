import type { Sql, Tables } from '../database/database.js';
import { prepareQuery } from '../database/prepare-query.js';
import type { Account } from '../ledger/player.js';

export type Ending = 'completed' | 'forfeited' | 'expired' | 'cancelled';
type BonusStatus = 'pending' | 'active' | Ending;

/** What a bonus is asked to be. */
export interface BonusTerms {
  /** The id under which the bonus was asked for. */
  grantId: string;
  playerId: string;
  currency: string;
  amount: bigint;
  /** The progress at which the bonus turns into cash. */
  required: bigint;
  maxBet?: bigint;
  expiresAtMs: number;
}

export interface Bonus extends BonusTerms {
  id: string;
  status: BonusStatus;
  wagered: bigint;
  /** The stakes, each weighted by its game's contribution. */
  progress: bigint;
  /** Winnings from bonus money, which stay bonus money until the end. */
  won: bigint;
  /** Among the player's open bonuses, the lowest is wagered and spent first. */
  position: number;
}

export function isOpen(bonus: Bonus): boolean {
  return bonus.status === 'pending' || bonus.status === 'active';
}

export async function findBonus(
  sql: Sql,
  key: 'id' | 'grant_id',
  value: string,
): Promise<Bonus | undefined> {
  const row = await sql.selectFrom('bonuses').selectAll().where(key, '=', value).executeTakeFirst();
  return row && readBonus(row);
}

const selectOpen = prepareQuery((sql, { playerId }: { playerId: string }) =>
  sql
    .selectFrom('bonuses')
    .selectAll()
    .where('player_id', '=', playerId)
    .where('status', 'in', ['pending', 'active'])
    .orderBy('position'),
);

/** Oldest first. */
export async function findOpenBonuses({ sql, player }: Account): Promise<Bonus[]> {
  const { rows } = await selectOpen(sql, { playerId: player.id });
  return rows.map(readBonus);
}

/** False if the grant id is taken. */
export async function insertBonus({ sql }: Account, bonus: Bonus): Promise<boolean> {
  const result = await sql
    .insertInto('bonuses')
    .values({
      id: bonus.id,
      grant_id: bonus.grantId,
      player_id: bonus.playerId,
      currency: bonus.currency,
      amount: String(bonus.amount),
      required: String(bonus.required),
      max_bet: bonus.maxBet?.toString() ?? null,
      position: bonus.position,
      expires_at_ms: bonus.expiresAtMs,
      ...changingColumns(bonus),
    })
    .onConflict((conflict) => conflict.column('grant_id').doNothing())
    .executeTakeFirstOrThrow();
  return result.numInsertedOrUpdatedRows !== 0n;
}

/** Safe only because the bonus was read while its player was locked. */
export async function saveBonus({ sql }: Account, bonus: Bonus): Promise<Bonus> {
  await sql.updateTable('bonuses').set(changingColumns(bonus)).where('id', '=', bonus.id).execute();
  return bonus;
}

function changingColumns({ status, wagered, progress, won }: Bonus) {
  return { status, wagered: String(wagered), progress: String(progress), won: String(won) };
}

function readBonus(row: Tables['bonuses']): Bonus {
  return {
    id: row.id,
    grantId: row.grant_id,
    playerId: row.player_id,
    currency: row.currency,
    status: row.status as BonusStatus,
    amount: BigInt(row.amount),
    required: BigInt(row.required),
    maxBet: row.max_bet === null ? undefined : BigInt(row.max_bet),
    wagered: BigInt(row.wagered),
    progress: BigInt(row.progress),
    won: BigInt(row.won),
    position: row.position,
    expiresAtMs: row.expires_at_ms,
  };
}
