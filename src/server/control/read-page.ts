import type { Database, SqlValue } from '../../core/store/database.js';

const USUAL_LIMIT = 100;

export interface Paging {
  after?: number;
  before?: number;
  limit?: number;
}

interface Page<Row> {
  rows: Row[];
  more: boolean;
}

/** SQL conditions, each with the value of its one `?`. Those whose value is absent do not apply. */
type Conditions = Record<string, SqlValue | undefined>;

/**
 * A page of one sandbox's rows, by `seq`. A sandbox's writers take turns, on all replicas, so no row
 * ever appears behind a cursor that has been given out.
 */
export async function readPage<Row extends { seq: number }>(
  database: Database,
  select: string,
  conditions: Conditions,
  { after, before, limit = USUAL_LIMIT }: Paging,
): Promise<Page<Row>> {
  const all: Conditions = { ...conditions, 'seq > ?': after, 'seq < ?': before };
  const applying = Object.entries(all).filter(([, value]) => value !== undefined);
  const rows = await database.read<Row>(
    `${select} WHERE ${applying.map(([condition]) => condition).join(' AND ')}
     ORDER BY seq ${after === undefined ? 'DESC' : 'ASC'} LIMIT ?`,
    [...applying.map(([, value]) => value ?? null), limit + 1],
  );
  return { rows: rows.slice(0, limit), more: rows.length > limit };
}
