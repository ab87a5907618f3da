import { NOTHING, plus, type Balances } from '../money/balances.js';
import { isBroken } from '../rules/rule.js';
import type { Assessment, Book, Claim, Funds, Outcome, TimedClaim } from './claim.js';

// The search holds up every other call, so it has a bound however the calls are entangled.
const MOST_TRIED = 5000;
// Far quicker than decimal for a bigint.
const HEX = 16;
const COSTS = { must: 1000, should: 1 };

export interface Choice {
  claim: Claim;
  assessment: Assessment;
  outcome: Outcome;
}

/** An order of the calls and an outcome for each. Its cost counts the rules that it breaks. */
export interface Explanation {
  choices: Choice[];
  moved: Balances;
  cost: number;
}

interface Progress extends Explanation {
  left: TimedClaim[];
  writes: Record<string, unknown>;
}

/**
 * Finds the cheapest explanation of each sum that overlapping calls may have moved, following up
 * `mostKept` at a time. It is `complete` unless it had to drop a legal one.
 */
export function findExplanations(
  calls: TimedClaim[],
  book: Book,
  fundsFor: (claim: Claim) => Funds | undefined,
  mostKept: number,
): { explanations: Explanation[]; complete: boolean } {
  let complete = true;
  // Counted apart, so that the many ways of going wrong do not crowd out the legal ones.
  const tried = { legal: 0, faulty: 0 };
  const kindOf = ({ cost }: Explanation) => (cost === 0 ? 'legal' : 'faulty');
  const cheapest = <Item extends Explanation>(items: Item[], keyOf: (item: Item) => string) => {
    if (items.length === 1) return items;
    const best = new Map<string, Item>();
    for (const item of items.sort((left, right) => left.cost - right.cost)) {
      const key = keyOf(item);
      if (best.has(key)) continue;
      if (best.size < mostKept) best.set(key, item);
      else if (item.cost === 0) complete = false;
    }
    return [...best.values()];
  };

  let explanations: Explanation[] = [{ choices: [], moved: NOTHING, cost: 0 }];
  for (const family of families(calls)) {
    let orders: Progress[] = [{ choices: [], moved: NOTHING, cost: 0, left: family, writes: {} }];
    for (let placed = 0; placed < family.length; placed++) {
      const longer: Progress[] = [];
      for (const [rank, order] of orders.entries()) {
        if (rank > 0 && tried[kindOf(order)] >= MOST_TRIED) {
          complete &&= order.cost > 0;
          continue;
        }
        for (const next of extend(order, book, fundsFor)) {
          const isSpare = longer.length > 0 && next.cost > 0 && tried.faulty >= MOST_TRIED;
          if (!isSpare) longer.push(next);
          if (rank > 0) tried[kindOf(next)]++;
        }
      }
      orders = cheapest(longer, placed < family.length - 1 ? progressKey : sumKey);
    }
    const joined = explanations.flatMap((before) =>
      orders.map((ending) => ({
        choices: [...before.choices, ...ending.choices],
        moved: plus(before.moved, ending.moved),
        cost: before.cost + ending.cost,
      })),
    );
    explanations = cheapest(joined, sumKey);
  }
  return { explanations, complete };
}

/** Calls that share no book entry affect each other only through funds, so need no joint order. */
function families(calls: TimedClaim[]): TimedClaim[][] {
  let groups: TimedClaim[][] = [];
  for (const call of calls) {
    const related = groups.filter((group) =>
      group.some(({ claim }) => claim.keys.some((key) => call.claim.keys.includes(key))),
    );
    groups = [...groups.filter((group) => !related.includes(group)), [...related.flat(), call]];
  }
  return groups;
}

function extend(order: Progress, book: Book, fundsFor: (claim: Claim) => Funds | undefined) {
  const { left, writes } = order;
  const candidates = left
    .filter(({ began }) => !left.some(({ ended }) => ended < began))
    .sort((one, other) => one.ended - other.ended)
    .filter(
      ({ claim }, index, all) =>
        all.findIndex((at) => at.claim.likeness === claim.likeness) === index,
    );
  const current: Book = (key) => (Object.hasOwn(writes, key) ? writes[key] : book(key));

  return candidates.flatMap((call) => {
    const { claim } = call;
    const assessment = claim.assess(current, fundsFor(claim));
    return assessment.outcomes.map((outcome): Progress => {
      const broken = [...(outcome.checks ?? []), ...(assessment.remarks ?? [])].filter(isBroken);
      return {
        choices: [...order.choices, { claim, assessment, outcome }],
        moved: plus(order.moved, outcome.moved),
        cost: broken.reduce((cost, { rule }) => cost + COSTS[rule.level], order.cost),
        left: left.filter((other) => other !== call),
        writes: { ...writes, ...outcome.writes },
      };
    });
  });
}

function sumKey({ moved }: Explanation): string {
  return `${moved.cash.toString(HEX)} ${moved.bonus.toString(HEX)}`;
}

function progressKey(order: Progress): string {
  const writes = Object.entries(order.writes).sort(([left], [right]) => (left < right ? -1 : 1));
  const state = [sumKey(order), order.left.map(({ began }) => began), writes];
  return JSON.stringify(state, (_key, value: unknown) =>
    typeof value === 'bigint' ? value.toString(HEX) : value,
  );
}
