import type { Schemas } from '../api/control.js';
import type { Tone } from '../parts/badge.js';

/** An entry of the journal, or of a scenario's result, where it has no cursor. */
export type Entry = Omit<Schemas['JournalEntry'], 'cursor'> & { cursor?: number };

/** The tries and copies of each call together, oldest first, where the first of them is listed. */
export function groupTries(entries: Entry[]): Entry[][] {
  const groups = new Map<unknown, Entry[]>();
  for (const entry of entries) {
    const key = entry.deliveryId ?? entry;
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  return [...groups.values()].map((tries) =>
    tries.sort((left, right) => left.startedAtMs - right.startedAtMs),
  );
}

/** Only a form's amount is shown: those in JSON bodies are in subunits. */
export function amountIn({ request }: Entry): string {
  const form = new URLSearchParams(request?.body.startsWith('{') ? '' : request?.body);
  return form.has('amount') ? `${form.get('amount') ?? ''} ${form.get('currency') ?? ''}` : '';
}

export function replyOf({ direction, response, failure }: Entry): { tone: Tone; text: string } {
  if (direction === 'note') return { tone: 'quiet', text: 'note' };
  if (!response || failure !== undefined) return { tone: 'bad', text: 'no reply' };
  const { status, body } = response;
  if (status >= 300) return { tone: status >= 500 ? 'bad' : 'warn', text: String(status) };
  // The slots providers' wallets refuse with HTTP 200.
  const refusal = /"error_code"\s*:\s*"(\w+)"|"status"\s*:\s*"RC_(?!OK")(\w+)"/.exec(body);
  const code = direction === 'outbound' ? (refusal?.[1] ?? refusal?.[2]) : undefined;
  return code ? { tone: 'warn', text: code } : { tone: 'good', text: String(status) };
}
