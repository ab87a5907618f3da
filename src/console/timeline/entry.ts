import { formatAmount, subunitOf } from '../../core/money/amount.js';
import { capitalise } from '../../core/text.js';
import type { Schemas } from '../api/control.js';
import { wordsOf } from '../format.js';
import type { Tone } from '../parts/badge.js';

const SUBUNITS = /"(?:\w+_)?amount(?:_subunit)?"\s*:\s*(\d{1,30})\s*[,}]/g;
const EXPECTATION = 'general/expectation-met';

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

/** In words, with no article: "Bet b1", "Launch game". An inbound call's label starts with its id. */
export function labelOf({ direction, label }: Entry): string {
  if (direction !== 'inbound') return capitalise(label.replace(/^(the|an?) | of the bet$/g, ''));
  const [, operation, events] = /^([a-z][a-zA-Z]*)(?: (.+))?$/.exec(label) ?? [];
  if (operation === undefined) return label;
  return wordsOf(operation) + (events === undefined ? '' : `: ${events}`);
}

export function amountIn({ amount, currency: own = '', request }: Entry): string {
  const body = request?.body ?? '';
  const currency = /\bcurrency(?:=|"\s*:\s*")([A-Z]{3,5})\b/.exec(body)?.[1] ?? own;
  // Only a call to the wallet has its amount on the entry. JSON bodies count in subunits.
  const inJson = [...body.matchAll(SUBUNITS)].map(([, digits = '']) =>
    formatAmount(BigInt(digits) * subunitOf(currency), currency),
  );
  const more = inJson.length > 1 ? ', …' : '';
  const shown = amount ?? inJson[0] ?? new URLSearchParams(body).get('amount');
  return shown ? `${shown} ${currency}`.trim() + (amount === undefined ? more : '') : '';
}

/** What became of a call, so that a refusal with HTTP 200 does not look like a success. */
export function replyOf(entry: Entry): { tone: Tone; text: string } {
  const { direction, response, failure, outcome, checked, findings } = entry;
  if (checked.includes(EXPECTATION)) {
    return findings.length > 0 ? { tone: 'bad', text: 'not met' } : { tone: 'good', text: 'met' };
  }
  if (direction === 'note' && !response) return { tone: 'quiet', text: 'note' };
  if (!response || failure !== undefined) return { tone: 'bad', text: 'no reply' };

  const { status, body } = response;
  const code = entry.code ?? codeIn(body);
  const looksRefused = status >= 300 || (direction === 'outbound' && (code ?? 'RC_OK') !== 'RC_OK');
  const meaning = outcome ?? (looksRefused ? 'refused' : 'accepted');
  const tones = { accepted: 'good', refused: 'warn', failed: 'bad' } as const;
  const word = code ?? (outcome === 'failed' ? 'unclear' : outcome);
  return { tone: status >= 500 ? 'bad' : tones[meaning], text: `${status} ${word ?? ''}`.trim() };
}

/** For the providers' own replies, and for entries that were stored without their code. */
function codeIn(body: string): string | undefined {
  return /"(?:error_code|error"\s*:\s*\{\s*"code|status(?="\s*:\s*"RC_))"\s*:\s*"(\w+)"/.exec(
    body,
  )?.[1];
}
