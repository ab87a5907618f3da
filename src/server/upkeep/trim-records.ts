import type { Retention } from '../../core/config/config.js';
import { playerScopes, type Transaction } from '../../core/sandbox/transaction.js';
import type { Collection } from '../../core/store/records.js';

const MOST_JUDGED_AT_A_TIME = 5000;

const OLDER = 'FROM records WHERE sandbox = ? AND collection = ? AND written_at < ?';
// The players who have a call pending, or are in a scenario.
const BUSY = `(SELECT player_id FROM timers WHERE sandbox = ? AND player_id IS NOT NULL
  UNION SELECT id FROM records WHERE sandbox = ? AND collection = '${playerScopes.name}')`;
const SURPLUS = `${OLDER} AND id NOT IN ${BUSY} AND (group_id IS NULL OR group_id NOT IN ${BUSY})`;

/**
 * Drops what has expired, and then all but the records that were written last, those that are live
 * and those of busy players. Gives the number that went before their time.
 */
export async function trimRecords(
  { sql, sandbox }: Transaction,
  collection: Collection<unknown>,
  retention: Retention,
): Promise<number> {
  const { name, keepMs, keepsAll } = collection;
  if (keepMs !== undefined) {
    await sql.run(`DELETE ${OLDER}`, [sandbox.id, name, Date.now() - keepMs]);
  }
  if (keepsAll) return 0;

  const beyond = async (keep: number) => {
    const oldestKept = await sql.row<{ written_at: number }>(
      `SELECT written_at FROM records WHERE sandbox = ? AND collection = ?
       ORDER BY written_at DESC LIMIT 1 OFFSET ?`,
      [sandbox.id, name, keep - 1],
    );
    return oldestKept && [sandbox.id, name, oldestKept.written_at];
  };
  const older = await beyond(retention.records);
  if (!older) return 0;
  const values = [...older, ...Array<number>(4).fill(sandbox.id)];

  let count = 0;
  if (collection.isLive) {
    // Newest first, so that old records which stay live do not hide the rest.
    const surplus = await sql.rows<{ seq: number; body: string }>(
      `SELECT seq, body ${SURPLUS} ORDER BY written_at DESC LIMIT ${MOST_JUDGED_AT_A_TIME}`,
      values,
    );
    for (const { seq, body } of surplus) {
      if (!collection.isLive(JSON.parse(body))) {
        count += await sql.run('DELETE FROM records WHERE seq = ?', [seq]);
      }
    }
    if (surplus.length === MOST_JUDGED_AT_A_TIME && count > 0) sandbox.grown.add(collection);
  } else count = await sql.run(`DELETE ${SURPLUS}`, values);

  // Even work that nobody ever finishes has a bound.
  const abandoned = await beyond(retention.records + retention.pending);
  return count + (abandoned ? await sql.run(`DELETE ${OLDER}`, abandoned) : 0);
}
