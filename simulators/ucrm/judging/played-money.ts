import { scaleOf, subunitOf, type Scope } from '../../../src/core/index.js';
import { moneyCallsOf, type RecordedCall } from '../../common/money-calls.js';

const MOST_SUMS = 1000;
/** Between the scales that currencies have, or are taken to have: 0, 2, 3, 6, 8 and 18. */
const UNIT_FACTORS = [2n, 3n, 4n, 6n, 8n, 10n].map((power) => 10n ** power);

/** A call that asked the wallet to move money, with its amount in subunits. */
export interface Movement extends Omit<RecordedCall, 'amount'> {
  subunits: bigint;
  refused: boolean;
  /** It belongs to this scenario, and not to one that had the player before. */
  isOwn: boolean;
}

export interface Round {
  /** Those that the wallet has not refused. */
  calls: Movement[];
  isOwn: boolean;
  /** What a true report may give: one call's amount, or the sum of several, less any reversals. */
  stakes: Set<bigint>;
  payouts: Set<bigint>;
}

/** The player's calls. Gives nothing if the wallet took one in this scenario whose worth we cannot tell. */
export function movementsOf(
  scope: Scope,
  { id, currency }: { id: string; currency: string },
): Movement[] | undefined {
  const calls = moneyCallsOf(scope, { id, currency });
  if (!calls) return undefined;
  const movements: Movement[] = [];
  for (const { amount, ...call } of calls) {
    const [isOwn, refused] = [call.scopeId === scope.id, call.refusals >= call.deliveries];
    const subunits = amount === undefined ? undefined : amount / subunitOf(currency);
    if (subunits !== undefined && subunits <= Number.MAX_SAFE_INTEGER) {
      movements.push({ ...call, subunits, refused, isOwn });
    } else if (isOwn && !refused) return undefined;
  }
  return movements;
}

/** How many calls the scenario has made for the player. */
export function countOwnCalls(scope: Scope, player: { id: string; currency: string }): number {
  return movementsOf(scope, player)?.filter(({ isOwn }) => isOwn).length ?? NaN;
}

export function isReversal({ kind }: Movement): boolean {
  return kind === 'refund' || kind === 'rollback';
}

export function amountsOf(movements: Movement[], kind: Movement['kind']): bigint[] {
  return movements.filter((one) => one.kind === kind && !one.refused).map((one) => one.subunits);
}

export function sumOf(amounts: bigint[]): bigint {
  return amounts.reduce((sum, amount) => sum + amount, 0n);
}

export function roundsOf(movements: Movement[]): Round[] {
  const groups = new Map<string, Movement[]>();
  for (const call of movements.filter(({ refused }) => !refused)) {
    const key = `${call.scopeId} ${call.round}`;
    groups.set(key, [...(groups.get(key) ?? []), call]);
  }
  const reversals = movements.filter((call) => isReversal(call) && !call.refused);
  return [...groups.values()].map((calls) => {
    const undone = reversals
      .filter((one) => calls.some((call) => call === one || one.reverses?.includes(call.id)))
      .map(({ subunits }) => -subunits);
    return {
      calls,
      isOwn: calls.some(({ isOwn }) => isOwn),
      stakes: sumsOf([...amountsOf(calls, 'bet'), ...undone]),
      payouts: sumsOf([...amountsOf(calls, 'win'), ...undone]),
    };
  });
}

/** The sum of each choice of one or more. Of a long list, only each amount and each running total. */
export function sumsOf(amounts: bigint[]): Set<bigint> {
  const sums = new Set<bigint>();
  let total = 0n;
  for (const amount of amounts) {
    total += amount;
    for (const sum of sums.size < MOST_SUMS ? [...sums] : []) sums.add(sum + amount);
    sums.add(amount).add(total);
  }
  return new Set([...sums].filter((sum) => sum >= 0n));
}

/** Whether a figure is one of the true ones in another unit, with any fraction dropped or rounded. */
export function isInWrongUnit(figure: bigint, truths: Iterable<bigint>, currency: string): boolean {
  // Every amount is zero in a large enough unit, so a zero counts only for major units.
  const factors = figure === 0n ? [10n ** BigInt(scaleOf(currency))] : UNIT_FACTORS;
  return [...truths].some(
    (truth) =>
      truth > 0n &&
      factors.some((by) => [truth * by, truth / by, (truth + by / 2n) / by].includes(figure)),
  );
}

/** The last few distinct amounts, for a message. */
export function listOf(amounts: Iterable<bigint>): string {
  const distinct = [...new Set(amounts)];
  return distinct.length === 0 ? 'none' : distinct.slice(-8).join(', ');
}
