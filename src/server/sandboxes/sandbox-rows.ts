import type { Database, Sql } from '../../core/store/database.js';

export interface SandboxRow {
  id: number;
  name: string;
  /** JSON, as a config file would spell it. `null` for a sandbox that the config file describes. */
  config: string | null;
}

export function listRows(sql: Sql): Promise<SandboxRow[]> {
  return sql.rows('SELECT id, name, config FROM sandboxes WHERE name IS NOT NULL ORDER BY id');
}

/** Leaves a sandbox that already has the name as it is. */
export async function insertRow(sql: Sql, name: string, config: string | null): Promise<void> {
  await sql.run(
    'INSERT INTO sandboxes (name, config, created_at) VALUES (?, ?, ?) ON CONFLICT (name) DO NOTHING',
    [name, config, Date.now()],
  );
}

/** Takes the sandbox out of service. The upkeep then deletes its state. */
export async function retireRow(sql: Sql, id: number): Promise<void> {
  await sql.run('UPDATE sandboxes SET name = NULL, config = NULL, retired_at = ? WHERE id = ?', [
    Date.now(),
    id,
  ]);
}

/** Ids only ever rise, so this changes with each creation, reset and deletion. */
export function revisionOf(rows: SandboxRow[]): string {
  return `${rows.length} ${rows.at(-1)?.id ?? 0}`;
}

export async function readRevision(database: Database): Promise<string> {
  const [row] = await database.read<{ count: number; last: number | null }>(
    'SELECT COUNT(*) AS count, MAX(id) AS last FROM sandboxes WHERE name IS NOT NULL',
  );
  return `${row?.count ?? 0} ${row?.last ?? 0}`;
}
