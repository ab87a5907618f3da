import type { Dialect } from './database.js';

const KEY = 'sandbox, collection, id';

/** For each dialect, the query for the body of the record with this id, in sandbox `?1` and collection `?2`. */
export function selectBody(id: string): Record<Dialect, string> {
  const isWanted = `sandbox = ?1 AND collection = ?2 AND id = ${id}`;
  return {
    sqlite: `SELECT body FROM records WHERE ${isWanted}`,
    // Asked plainly, PostgreSQL may scan a collection that its statistics still take for small.
    postgres: `SELECT body FROM (SELECT ${KEY}, body FROM records WHERE (${KEY}) >= (?1, ?2, ${id})
      ORDER BY ${KEY} LIMIT 1) AS nearest WHERE ${isWanted}`,
  };
}
