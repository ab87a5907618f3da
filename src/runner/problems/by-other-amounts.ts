import { amountOf, magnitude } from '../../core/money/amount.js';
import type { Occurrence } from './occurrence.js';

const ONE = amountOf('1');

/**
 * A sum below 1 that does not move may have lost its fraction, or have been ignored altogether. What
 * the same call does with larger sums tells which.
 */
export function byOtherAmounts(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { rule, kind } = one.finding;
  if (kind !== 'fraction-dropped' && (kind !== 'not-moved' || isWhole(one))) return undefined;
  const alike = all.filter(
    ({ finding, entry }) => finding.rule === rule && entry.operation === one.entry.operation,
  );
  const ignored = alike.find((other) => other.finding.kind === 'not-moved' && isWhole(other));
  if (kind === 'fraction-dropped') return ignored;
  return ignored ? undefined : alike.find(({ finding }) => finding.kind === 'fraction-dropped');
}

function isWhole({ finding }: Occurrence): boolean {
  return magnitude(amountOf(finding.money?.amount ?? '0')) >= ONE;
}
