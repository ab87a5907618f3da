import { generalRules } from '../../core/rules/general-rules.js';
import { describeProblem } from './describe-problem.js';
import { explain } from './explain.js';
import { groupKey } from './group-key.js';
import { Habits } from './habits.js';
import { occurrencesIn, type Group, type Occurrence, type Outcome } from './occurrence.js';
import type { Problem } from './problem.js';
import { Refusals } from './refusals.js';

/** Gathers the findings of a run by their causes. Those that cost money come first. */
export function findProblems(results: Outcome[]): Problem[] {
  return describeGroups(results).map(({ problem }) => problem);
}

export function describeGroups(results: Outcome[]): (Group & { problem: Problem })[] {
  return groupFindings(results)
    .map((group) => ({ ...group, problem: describeProblem(group, results) }))
    .sort(
      ({ problem: left }, { problem: right }) =>
        moneyFirst(left, right) ||
        left.provider.localeCompare(right.provider, 'en') ||
        left.title.localeCompare(right.title, 'en'),
    );
}

export function moneyFirst(left: Problem, right: Problem): number {
  const rank = ({ money, level }: Problem) => (money ? 0 : 2) + (level === 'must' ? 0 : 1);
  return rank(left) - rank(right);
}

export function groupFindings(results: Outcome[]): Group[] {
  const byScenario = results.map(occurrencesIn);
  const all = byScenario.flat();
  const habits = new Habits(results, all);
  const refusals = new Refusals(results, all);
  const explainers = new Map(
    byScenario.flatMap((found) => {
      // An expectation that is not met changes nothing at the wallet, and so explains nothing.
      const beside = found.filter(({ finding }) => finding.rule !== generalRules.expectationMet.id);
      return found.map((one) => [one, explain(one, { beside, all, habits, refusals })] as const);
    }),
  );
  const rootOf = (one: Occurrence) => followExplanations(one, explainers, all);

  const groups = new Map<string, Group>();
  for (const root of new Set(all.map(rootOf))) {
    const group = groups.get(groupKey(root));
    if (group) group.own.push(root);
    else groups.set(groupKey(root), { own: [root], consequences: [] });
  }
  for (const one of all) {
    const root = rootOf(one);
    if (root === one) continue;
    // A fault that also shows by itself keeps all its findings.
    (groups.get(groupKey(one)) ?? groups.get(groupKey(root)))?.consequences.push(one);
  }
  return [...groups.values()];
}

function followExplanations(
  one: Occurrence,
  explainers: Map<Occurrence, Occurrence | undefined>,
  all: Occurrence[],
): Occurrence {
  const chain = [one];
  let last = one;
  for (let next = explainers.get(last); next; next = explainers.get(last)) {
    if (chain.includes(next)) return commonestOf(chain.slice(chain.indexOf(next)), all) ?? last;
    chain.push((last = next));
  }
  return last;
}

/** Of findings that explain one another, the commonest is taken for the cause, and of those the first. */
function commonestOf(circle: Occurrence[], all: Occurrence[]): Occurrence | undefined {
  const keys = all.map(groupKey);
  const countOf = (one: Occurrence) => {
    const own = groupKey(one);
    return keys.filter((key) => key === own).length;
  };
  return circle.toSorted(
    (left, right) => countOf(right) - countOf(left) || all.indexOf(left) - all.indexOf(right),
  )[0];
}
