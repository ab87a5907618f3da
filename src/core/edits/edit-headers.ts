import type { Forgery } from '../faults/fault.js';
import type { Edits, Irregularity } from './edits.js';

// Beyond any provider's window.
const STALE_MS = 600_000;

/** A provider's own headers, by their part in authenticating a call. */
export interface OwnHeaders {
  credential: string;
  timestamp?: string;
  others: string[];
}

/** What the edits say of a header: its value, `null` to leave it out, or nothing. */
function editOf(edits: Edits | undefined, name: string): string | null | undefined {
  const wanted = name.toLowerCase();
  return Object.entries(edits?.headers ?? {}).findLast(
    ([one]) => one.toLowerCase() === wanted,
  )?.[1];
}

/** The values to sign for these headers. One that is left out is signed as empty. */
export function headersToSign<Own extends Record<string, string>>(own: Own, edits?: Edits): Own {
  if (!edits?.headers) return own;
  const entries = Object.entries(own).map(([name, value]) => {
    const edited = editOf(edits, name);
    return [name, edited === undefined ? value : (edited ?? '')];
  });
  return Object.fromEntries(entries) as Own;
}

export function editHeaders(own: Record<string, string>, edits: Edits): Record<string, string> {
  const kept = Object.entries(own).filter(([name]) => editOf(edits, name) === undefined);
  const given = Object.entries(edits.headers ?? {}).flatMap(([name, value]) =>
    value !== null && value === editOf(edits, name) ? [[name, value] as const] : [],
  );
  return Object.fromEntries([...kept, ...given]);
}

export function irregularityOfHeaders(own: OwnHeaders, edits: Edits): Irregularity | undefined {
  const forgery = forgeryBy(own, edits);
  if (forgery) return { kind: 'forged', forgery };
  const vital = [
    own.timestamp ?? [],
    own.others,
    'Content-Type',
    'Content-Encoding',
    'Host',
  ].flat();
  return vital.some((name) => editOf(edits, name) !== undefined)
    ? { kind: 'refusable' }
    : undefined;
}

function forgeryBy(own: OwnHeaders, edits: Edits): Forgery | undefined {
  const credential = editOf(edits, own.credential);
  if (credential !== undefined) {
    return { kind: 'bad-signature', how: credential ? 'wrong' : 'missing', times: 1 };
  }
  const timestamp = own.timestamp === undefined ? undefined : editOf(edits, own.timestamp);
  if (timestamp === undefined) return undefined;
  const stale = { kind: 'stale-signature', times: 1 } as const;
  if (!/^\d+(\.\d+)?$/.test(timestamp ?? '')) return { ...stale, how: 'not-a-number' };
  const ageMs = Date.now() - Number(timestamp) * 1000;
  if (Math.abs(ageMs) <= STALE_MS) return undefined;
  return { ...stale, how: ageMs > 0 ? 'past' : 'future', by: Math.abs(ageMs) };
}
