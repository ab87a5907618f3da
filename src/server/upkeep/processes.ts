import { DatabaseUnavailable, type Database } from '../../core/store/database.js';

/** A replica that has been silent for this long has died. One that is connected may only be busy. */
const SILENT_FOR_MS = { disconnected: 15_000, connected: 300_000 };

/** A SQLite database has one process, so whatever earlier ones held is free at once. */
export async function enterProcess(database: Database, id: string): Promise<void> {
  if (database.dialect === 'sqlite') {
    await database.transact('processes', async (sql) => {
      await sql.run('DELETE FROM processes');
      await sql.run('UPDATE timers SET leased_until = 0 WHERE leased_until > 0');
    });
  }
  await heartbeat(database, id);
}

/** Says that this process lives, and strikes out those that have stopped saying so. */
export function heartbeat(database: Database, id: string): Promise<void> {
  return database.transact('processes', async (sql) => {
    await sql.run(
      `INSERT INTO processes (id, seen_at) VALUES (?, ?)
       ON CONFLICT (id) DO UPDATE SET seen_at = excluded.seen_at`,
      [id, Date.now()],
    );
    if (database.dialect === 'sqlite') return;
    await sql.run("SELECT set_config('application_name', ?, false)", [`wagersim ${id}`]);
    await sql.run(
      `DELETE FROM processes WHERE seen_at < ? OR (seen_at < ? AND NOT EXISTS (
         SELECT 1 FROM pg_stat_activity WHERE application_name = 'wagersim ' || processes.id))`,
      [Date.now() - SILENT_FOR_MS.connected, Date.now() - SILENT_FOR_MS.disconnected],
    );
  });
}

/** The least write there is. It waits for no other replica. */
export async function touchProcess(database: Database, id: string): Promise<void> {
  await database.transact(`process ${id}`, (sql) =>
    sql.run('UPDATE processes SET seen_at = ? WHERE id = ?', [Date.now(), id]),
  );
}

export async function leaveProcess(database: Database, id: string): Promise<void> {
  try {
    await database.transact('processes', (sql) =>
      sql.run('DELETE FROM processes WHERE id = ?', [id]),
    );
  } catch (error) {
    if (!(error instanceof DatabaseUnavailable)) throw error;
  }
}
