import { distance } from 'fastest-levenshtein';

const MOST_LISTED = 40;

/**
 * The sentence that follows "unknown …": the name that was probably meant, or the choices, or
 * `tooMany` if they cannot be listed.
 */
export function suggest(
  typed: string,
  known: readonly string[],
  tooMany = `None of the ${known.length} choices is close.`,
): string {
  if (known.length === 0) return 'Nothing is expected here.';
  const meant = nearest(typed, known);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  return known.length > MOST_LISTED ? tooMany : `Choose from: ${known.join(', ')}.`;
}

/** The name that a slip of the fingers would explain, or the only one that starts as typed. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  const [best] = known
    .map((name) => ({ name, slips: slipsBetween(word, name.toLowerCase()) }))
    .filter(({ name, slips }) => slips <= Math.max(1, name.length / 3))
    .sort((left, right) => left.slips - right.slips);
  const longer = known.filter((name) => word.length > 2 && name.toLowerCase().startsWith(word));
  return best?.name ?? (longer.length === 1 ? longer[0] : undefined);
}

/** Two letters that have changed places are one slip, though they are two edits. */
function slipsBetween(left: string, right: string): number {
  const edits = distance(left, right);
  const letters = (word: string) => word.split('').sort().join('');
  return edits === 2 && letters(left) === letters(right) ? 1 : edits;
}
