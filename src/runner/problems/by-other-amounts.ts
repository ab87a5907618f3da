import { amountOf, magnitude } from '../../core/money/amount.js';
import type { Occurrence } from './occurrence.js';

const ONE = amountOf('1');

/**
 * A sum below 1 that does not move may have lost its fraction, or have been ignored altogether. What
 * the same call does with larger sums tells which.
 */
export function byOtherAmounts(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { rule, kind } = one.finding;
  if (!isDropped(one) && (kind !== 'not-moved' || isWhole(one))) return undefined;
  const alike = all.filter(
    ({ finding, entry }) => finding.rule === rule && entry.operation === one.entry.operation,
  );
  const ignored = alike.find((other) => other.finding.kind === 'not-moved' && isWhole(other));
  if (isDropped(one)) return ignored;
  return ignored ? undefined : alike.find(isDropped);
}

function isWhole({ finding }: Occurrence): boolean {
  return magnitude(amountOf(finding.money?.amount ?? '0')) >= ONE;
}

function isDropped({ finding }: Occurrence): boolean {
  return finding.kind === 'fraction-dropped' || finding.kind === 'decimals-dropped';
}
