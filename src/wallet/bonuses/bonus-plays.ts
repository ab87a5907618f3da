import type { Account } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';
import type { Bonus } from './bonus.js';

/** Notes what a bet or a win did for a bonus, so that it can be undone at the same rate. */
export async function saveBonusPlay(
  { sql }: Account,
  bonus: Bonus,
  play: Transaction,
  progress: bigint,
  bonusPart: bigint,
): Promise<void> {
  await sql
    .insertInto('bonus_plays')
    .values({
      transaction_id: play.id,
      bonus_id: bonus.id,
      round_id: roundOf(play),
      kind: play.kind,
      amount: String(play.amount),
      progress: String(progress),
      bonus_part: String(bonusPart),
    })
    .execute();
}

export async function findBonusPlay({ sql }: Account, play: Transaction) {
  const row = await sql
    .selectFrom('bonus_plays')
    .selectAll()
    .where('transaction_id', '=', play.id)
    .executeTakeFirst();
  if (!row) return undefined;
  return {
    bonusId: row.bonus_id,
    progress: BigInt(row.progress),
    bonusPart: BigInt(row.bonus_part),
  };
}

/** What was staked under the bonus in the round of a win, and how much of it was bonus money. */
export async function findRoundStakes({ sql }: Account, bonus: Bonus, win: Transaction) {
  const rows = await sql
    .selectFrom('bonus_plays')
    .select(['amount', 'bonus_part'])
    .where('bonus_id', '=', bonus.id)
    .where('round_id', '=', roundOf(win))
    .where('kind', '=', 'bet')
    .execute();
  return {
    amount: rows.reduce((sum, row) => sum + BigInt(row.amount), 0n),
    bonusPart: rows.reduce((sum, row) => sum + BigInt(row.bonus_part), 0n),
  };
}

/** Two providers may use one round id. A play with none is a round of its own. */
function roundOf({ provider, roundId, id }: Transaction): string {
  return `${provider}:${roundId ?? id}`;
}
