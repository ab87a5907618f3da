import type { Transaction } from '../../src/core/index.js';
import { exclusions, type Term } from './state.js';

const DAY_MS = 86_400_000;

export async function exclusionOf(tx: Transaction, playerId: string) {
  const terms = await runningTerms(tx, playerId);
  return terms.length === 0
    ? { excluded: false }
    : { excluded: true, excluded_until: endOf(terms) };
}

/** A term of the same length as a running one is a repeat. No term shortens another. */
export async function exclude(
  tx: Transaction,
  playerId: string,
  { days, reason }: Pick<Term, 'days' | 'reason'>,
) {
  const terms = await runningTerms(tx, playerId);
  const deduped = terms.some((term) => term.days === days);
  if (!deduped) {
    terms.push({ days, reason, untilMs: days && tx.nowMs + days * DAY_MS });
    await tx.records.put(exclusions, playerId, { playerId, terms });
  }
  return { excluded: true, excluded_until: endOf(terms), deduped } as const;
}

async function runningTerms(tx: Transaction, playerId: string): Promise<Term[]> {
  const { terms = [] } = (await tx.records.get(exclusions, playerId)) ?? {};
  return terms.filter(({ untilMs = Infinity }) => untilMs > tx.nowMs);
}

function endOf(terms: Term[]): string | null {
  const untilMs = Math.max(...terms.map(({ untilMs = Infinity }) => untilMs));
  return untilMs === Infinity ? null : new Date(untilMs).toISOString();
}
