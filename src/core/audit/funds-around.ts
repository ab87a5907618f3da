import { minus, plus, total, type Balances } from '../money/balances.js';
import type { Claim, Funds } from './claim.js';

/** The range of the balance while all the calls, or all but `own`, come in any order. */
export function fundsAround(claims: Claim[], before: Balances, own?: Claim): Funds {
  // Copies of one call move its money once.
  const distinct = new Map(
    claims
      .filter(({ id }) => id !== own?.id)
      .map((claim) => [[claim.id, total(claim.mayTake), total(claim.mayGive)].join(' '), claim]),
  );
  return [...distinct.values()].reduce(
    ({ lowest, highest }, { mayTake, mayGive }) => ({
      lowest: minus(lowest, mayTake),
      highest: plus(highest, mayGive),
    }),
    { lowest: before, highest: before },
  );
}
