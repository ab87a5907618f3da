import type { Database } from '../../core/store/database.js';
import type { ServiceContext } from '../route.js';
import { changeRun, PLAYING } from '../runs/run-store.js';

const MOST_DELETED_AT_A_TIME = 20_000;
// Work that was under way in a retired sandbox may write to it for a while yet.
const LAST_WRITE_WITHIN_MS = 5 * 60_000;
const ORPHANED = 'process NOT IN (SELECT id FROM processes)';

/** Clears away what belongs to nobody any more. */
export async function sweep(service: ServiceContext): Promise<void> {
  const { database } = service;
  await closeOrphans(service);

  const retired = await database.read<{ id: number; retired_at: number }>(
    `SELECT id, retired_at FROM sandboxes WHERE name IS NULL AND (retired_at < ?
       OR EXISTS (SELECT 1 FROM records WHERE sandbox = sandboxes.id)
       OR EXISTS (SELECT 1 FROM journal WHERE sandbox = sandboxes.id)) LIMIT 100`,
    [Date.now() - LAST_WRITE_WITHIN_MS],
  );
  for (const { id, retired_at } of retired) {
    let deleted = 0;
    for (const table of ['timers', 'runs', 'run_results', 'records', 'journal']) {
      deleted += await deleteSome(database, table, id);
    }
    if (deleted > 0 || retired_at >= Date.now() - LAST_WRITE_WITHIN_MS) continue;
    await database.transact('sweep', async (sql) => {
      await sql.run('DELETE FROM scopes WHERE sandbox = ?', [id]);
      await sql.run('DELETE FROM sandboxes WHERE id = ?', [id]);
    });
  }
}

function deleteSome(database: Database, table: string, sandboxId: number) {
  return database.transact('sweep', (sql) =>
    sql.run(
      `DELETE FROM ${table} WHERE seq IN (
         SELECT seq FROM ${table} WHERE sandbox = ? LIMIT ${MOST_DELETED_AT_A_TIME})`,
      [sandboxId],
    ),
  );
}

/** Ends the scenarios and runs whose process has died, or could not record their end. */
async function closeOrphans({ database, sandboxes, playing, log }: ServiceContext): Promise<void> {
  const suspects = await database.read<{
    kind: 'scope' | 'run';
    id: string;
    sandbox: number;
  }>(
    `SELECT 'scope' AS kind, id, sandbox FROM scopes WHERE process = ? OR ${ORPHANED}
     UNION ALL SELECT 'run', id, sandbox FROM runs
       WHERE ${PLAYING} AND (process = ? OR ${ORPHANED})
     UNION ALL SELECT DISTINCT 'scope', scope, sandbox FROM timers
       WHERE sandbox IN (SELECT id FROM sandboxes) AND scope > '' AND scope NOT IN (SELECT id FROM scopes)`,
    [sandboxes.host.processId, sandboxes.host.processId],
  );
  if (suspects.length === 0) return;
  const byId = new Map((await sandboxes.all()).map((sandbox) => [sandbox.id, sandbox]));
  for (const { kind, id, sandbox: sandboxId } of suspects) {
    const sandbox = byId.get(sandboxId);
    if (!sandbox || sandbox.openScopes.has(id) || playing.has(id)) continue;
    if (kind === 'scope') await sandbox.scope(id).close();
    else {
      const error =
        'The process that played the run ended. Balances of existing players were not put back.';
      if (await changeRun(sandbox, id, () => ({ state: 'failed', error }))) {
        log('warn', 'A run was left unfinished.', { sandbox: sandbox.name, run: id });
      }
    }
  }
}
