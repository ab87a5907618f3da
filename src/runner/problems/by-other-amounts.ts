import { amountOf, magnitude } from '../../core/money/amount.js';
import { isSameKindOfCall, type Occurrence } from './occurrence.js';

const ONE = amountOf('1');

/**
 * A sum below 1 that does not move may have lost its fraction, or have been ignored altogether. What
 * the same call does with larger sums tells which.
 */
export function byOtherAmounts(one: Occurrence, all: Occurrence[]): Occurrence | undefined {
  const { rule, kind } = one.finding;
  if (!isDropped(one) && (kind !== 'not-moved' || isWhole(one))) return undefined;
  const sameCall = all.filter((other) => isSameKindOfCall(one, other));
  const alike = sameCall.filter(({ finding }) => finding.rule === rule);
  const ignored = alike.find((other) => other.finding.kind === 'not-moved' && isWhole(other));
  if (!isDropped(one)) return ignored ? undefined : alike.find(isDropped);
  if (ignored || kind === 'fraction-dropped') return ignored;
  // Decimals beyond the currency's own also go when an amount is turned into cents through a float.
  const coarser =
    one.finding.level === 'must' ? ['fraction-dropped'] : ['fraction-dropped', 'rounded'];
  return sameCall.find(({ finding }) => coarser.includes(finding.kind ?? ''));
}

function isWhole({ finding }: Occurrence): boolean {
  return magnitude(amountOf(finding.money?.amount ?? '0')) >= ONE;
}

function isDropped({ finding }: Occurrence): boolean {
  return finding.kind === 'fraction-dropped' || finding.kind === 'decimals-dropped';
}
