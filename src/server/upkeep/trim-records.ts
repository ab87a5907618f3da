import { playerScopes, type Transaction } from '../../core/sandbox/transaction.js';
import type { Collection } from '../../core/store/records.js';

const MOST_JUDGED_AT_A_TIME = 5000;

const OF_COLLECTION = 'sandbox = ? AND collection = ? AND expires_at IS NULL';
// The players who have a call pending, or are in a scenario.
const BUSY = `(SELECT player_id FROM timers WHERE sandbox = ? AND player_id IS NOT NULL
  UNION SELECT id FROM records WHERE sandbox = ? AND collection = '${playerScopes.name}')`;
const SURPLUS = `FROM records WHERE ${OF_COLLECTION} AND written_at < ?
  AND id NOT IN ${BUSY} AND (group_id IS NULL OR group_id NOT IN ${BUSY})`;

/**
 * Keeps the `keep` records that were written last, those that are live, and those of busy players.
 * Gives the number that went.
 */
export async function trimRecords(
  { sql, sandbox }: Transaction,
  collection: Collection<unknown>,
  keep: number,
): Promise<number> {
  const key = [sandbox.id, collection.name];
  const oldestKept = await sql.row<{ written_at: number }>(
    `SELECT written_at FROM records WHERE ${OF_COLLECTION} ORDER BY written_at DESC LIMIT 1 OFFSET ?`,
    [...key, keep - 1],
  );
  if (!oldestKept) return 0;
  const values = [...key, oldestKept.written_at, ...Array<number>(4).fill(sandbox.id)];
  if (!collection.isLive) return sql.run(`DELETE ${SURPLUS}`, values);

  // Newest first, so that old records which stay live cannot hide the rest.
  const surplus = await sql.rows<{ seq: number; body: string }>(
    `SELECT seq, body ${SURPLUS} ORDER BY written_at DESC LIMIT ${MOST_JUDGED_AT_A_TIME}`,
    values,
  );
  const dead = surplus.filter(({ body }) => !collection.isLive?.(JSON.parse(body)));
  for (const { seq } of dead) await sql.run('DELETE FROM records WHERE seq = ?', [seq]);
  if (surplus.length === MOST_JUDGED_AT_A_TIME && dead.length > 0) sandbox.grown.add(collection);
  return dead.length;
}
