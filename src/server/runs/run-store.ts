import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Transaction } from '../../core/sandbox/transaction.js';
import type { Sql } from '../../core/store/database.js';
import { storageKey } from '../../core/store/storage-key.js';
import type { components } from '../../generated/control.js';
import { summarise, type ScenarioResult } from '../../runner/scenario-result.js';
import { noteDrop } from '../upkeep/drops.js';

export type Run = components['schemas']['Run'];

export const PLAYING = "state IN ('playing', 'stopping')";
const BY_ID = 'SELECT body FROM runs WHERE sandbox = ? AND id = ?';

export function isPlaying({ state }: Run): boolean {
  return state === 'playing' || state === 'stopping';
}

export async function countPlaying(sql: Sql, sandboxId: number): Promise<number> {
  return (await sql.rows(`SELECT id FROM runs WHERE sandbox = ? AND ${PLAYING}`, [sandboxId]))
    .length;
}

/** Stores a new run, and drops the ended ones beyond the newest `keep`. */
export async function insertRun(tx: Transaction, run: Run, keep: number): Promise<number> {
  const { sql, sandbox } = tx;
  await sql.run('INSERT INTO runs (sandbox, id, process, state, body) VALUES (?, ?, ?, ?, ?)', [
    sandbox.id,
    run.id,
    sandbox.host.processId,
    run.state,
    JSON.stringify(run),
  ]);
  const count = await sql.run(
    `DELETE FROM runs WHERE NOT (${PLAYING}) AND seq IN (
       SELECT seq FROM runs WHERE sandbox = ? ORDER BY seq DESC LIMIT 1000 OFFSET ?)`,
    [sandbox.id, keep],
  );
  if (count === 0) return count;
  await sql.run(
    'DELETE FROM run_results WHERE sandbox = ? AND run_id NOT IN (SELECT id FROM runs WHERE sandbox = ?)',
    [sandbox.id, sandbox.id],
  );
  await noteDrop(tx, { what: 'runs', count });
  return count;
}

export async function findRun(sandbox: Sandbox, id: string): Promise<Run | undefined> {
  const [row] = await sandbox.database.read<{ body: string }>(BY_ID, [sandbox.id, storageKey(id)]);
  return row && (JSON.parse(row.body) as Run);
}

export async function listRuns({ database, id }: Sandbox): Promise<Run[]> {
  const rows = await database.read<{ body: string }>(
    'SELECT body FROM runs WHERE sandbox = ? ORDER BY seq DESC LIMIT 1000',
    [id],
  );
  return rows.map(({ body }) => JSON.parse(body) as Run);
}

/** Changes a run that has not ended, and says whether it was such a one. */
export function changeRun(
  sandbox: Sandbox,
  id: string,
  changes: (run: Run, sql: Sql) => Partial<Run> | Promise<Partial<Run>>,
): Promise<boolean> {
  return sandbox.database.transact(sandbox.lock, async (sql) => {
    const row = await sql.row<{ body: string }>(`${BY_ID} AND ${PLAYING}`, [sandbox.id, id]);
    if (!row) return false;
    const before = JSON.parse(row.body) as Run;
    const run = { ...before, ...(await changes(before, sql)) };
    await sql.run('UPDATE runs SET state = ?, body = ? WHERE id = ?', [
      run.state,
      JSON.stringify(run),
      id,
    ]);
    return true;
  });
}

export function addResult(sandbox: Sandbox, id: string, result: ScenarioResult): Promise<boolean> {
  return changeRun(sandbox, id, async ({ summary }, sql) => {
    await sql.run('INSERT INTO run_results (sandbox, run_id, body) VALUES (?, ?, ?)', [
      sandbox.id,
      id,
      bodyOf(result),
    ]);
    return { summary: { ...summary, [result.status]: summary[result.status] + 1 } };
  });
}

/** Stores what the run's end has made of its results: one that a problem was in the way of is skipped. */
export function reviseResults(
  sandbox: Sandbox,
  id: string,
  stored: Map<string, ScenarioResult>,
  concluded: ScenarioResult[],
): Promise<boolean> {
  return changeRun(sandbox, id, async (_run, sql) => {
    for (const result of concluded) {
      const before = stored.get(result.id);
      if (!before || before === result) continue;
      await sql.run(
        'UPDATE run_results SET body = ? WHERE sandbox = ? AND run_id = ? AND body = ?',
        [bodyOf(result), sandbox.id, id, bodyOf(before)],
      );
    }
    return { summary: summarise(concluded) };
  });
}

function bodyOf(result: ScenarioResult): string {
  // The stored calls are not masked.
  const journal = result.journal.map(({ resend, ...entry }) => entry);
  return JSON.stringify({ ...result, journal });
}
