import type { JournalEntry } from '../../core/journal/journal-entry.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { storageKey } from '../../core/store/storage-key.js';
import { HttpError } from '../http-error.js';
import type { ControlCall, Schemas } from './control-call.js';
import { readPage } from './read-page.js';

export type StoredEntry = JournalEntry & { cursor: number; runId?: string; scenario?: string };

interface Row {
  seq: number;
  run_id: string | null;
  scenario: string | null;
  body: string;
}

export async function readJournal(
  sandbox: Sandbox,
  query: ControlCall<'listJournal'>['query'],
): Promise<{ entries: StoredEntry[]; more: boolean }> {
  const { provider, direction, operation, playerId, runId, rule, hasFindings, contains } = query;
  const { rows, more } = await readPage<Row>(
    sandbox.database,
    'SELECT seq, run_id, scenario, body FROM journal',
    {
      [`sandbox = ?${findingsCondition(rule === undefined ? hasFindings : true)}`]: sandbox.id,
      'provider = ?': provider && storageKey(provider),
      'direction = ?': direction,
      'operation = ?': operation && storageKey(operation),
      'player_id = ?': playerId && storageKey(playerId),
      'run_id = ?': runId && storageKey(runId),
      "rules LIKE ? ESCAPE '!'": rule && anywhere(` ${rule} `),
      "LOWER(body) LIKE LOWER(?) ESCAPE '!'": contains && anywhere(contains),
    },
    query,
  );
  const entries = rows.map(({ seq, run_id, scenario, body }) => ({
    cursor: seq,
    ...(JSON.parse(body) as JournalEntry),
    runId: run_id ?? undefined,
    scenario: run_id === null ? undefined : (scenario ?? undefined),
  }));
  return { entries, more };
}

export async function entryAt(sandbox: Sandbox, written: number | string): Promise<StoredEntry> {
  const cursor = /^\d{1,15}$/.test(String(written)) ? Number(written) : 0;
  const [entry] = (await readJournal(sandbox, { after: cursor - 1, before: cursor + 1 })).entries;
  if (entry) return entry;
  throw new HttpError(
    404,
    `The journal has no entry ${written}. The retention may have dropped it.`,
  );
}

export async function newestCursor({ database, id }: Sandbox): Promise<number> {
  const [row] = await database.read<{ seq: number | null }>(
    'SELECT MAX(seq) AS seq FROM journal WHERE sandbox = ?',
    [id],
  );
  return row?.seq ?? 0;
}

/** The stored call is left out, as it is not masked. */
export function presentEntry({ resend, ...entry }: StoredEntry): Schemas['JournalEntry'] {
  return { ...entry, resendable: resend !== undefined };
}

function findingsCondition(hasFindings: boolean | undefined): string {
  if (hasFindings === undefined) return '';
  return hasFindings ? ' AND rules IS NOT NULL' : ' AND rules IS NULL';
}

/** A LIKE pattern for text inside stored JSON. */
function anywhere(text: string): string {
  return `%${JSON.stringify(text).slice(1, -1).replace(/[!%_]/g, '!$&')}%`;
}
