import { closest, distance } from 'fastest-levenshtein';

const MOST_LISTED = 16;

/** The sentence that follows "unknown …": the name that was probably meant, or the choices. */
export function suggest(typed: string, known: readonly string[]): string {
  if (known.length === 0) return 'Nothing is expected here.';
  const best = closest(typed, known);
  const near = distance(typed.toLowerCase(), best.toLowerCase()) <= Math.max(2, best.length / 3);
  return near || known.length > MOST_LISTED
    ? `Did you mean "${best}"?`
    : `Choose from: ${known.join(', ')}.`;
}
