import type { Account } from '../ledger/player.js';

export interface SportsBet {
  id: string;
  status: 'held' | 'confirmed' | 'settled' | 'refunded';
  isBonus: boolean;
  /** What the player has put in and not had back: the most that a refund can return. */
  stake: bigint;
}

/** Bets are kept per player, so the player's lock covers them and nobody reaches another's. */
export async function findBet(
  { sql, player }: Account,
  id: string,
): Promise<SportsBet | undefined> {
  const row = await sql
    .selectFrom('sports_bets')
    .selectAll()
    .where('player_id', '=', player.id)
    .where('id', '=', id)
    .executeTakeFirst();
  return row && { id, status: row.status, isBonus: row.is_bonus === 1, stake: BigInt(row.stake) };
}

export async function saveBet({ sql, player }: Account, bet: SportsBet): Promise<void> {
  const state = { status: bet.status, stake: String(bet.stake) };
  await sql
    .insertInto('sports_bets')
    .values({ player_id: player.id, id: bet.id, is_bonus: bet.isBonus ? 1 : 0, ...state })
    .onConflict((conflict) => conflict.columns(['player_id', 'id']).doUpdateSet(state))
    .execute();
}
