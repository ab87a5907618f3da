import { symptoms } from '../../src/core/audit/classify-gap.js';
import type { Problem } from '../../src/runner/problems/problem.js';
import type { RunReport } from '../../src/runner/run-suite.js';
import { seededDraws } from '../../src/runner/seeded-draws.js';
import { contradictionsOf } from '../../src/wallet/defects/contradictions.js';
import { providersOf } from './play-defects.js';

/** What a defect gives by itself: each rule that it breaks, with the kind of the finding. */
export type Signs = Set<string>;

const signOf = (rule = '', kind = '') => `${rule} ${symptoms.includes(kind) ? '' : kind}`;

export function signsOf({ scenarios }: RunReport): Signs {
  const findings = scenarios.flatMap(({ journal }) => journal.flatMap((entry) => entry.findings));
  return new Set(findings.map(({ rule, kind }) => signOf(rule, kind)));
}

/** Whether each provider that the defect reaches, or that shows anything, has exactly one problem. */
export function givesOneEach(defect: string, problems: Problem[], only?: string): boolean {
  const providers = new Set([
    ...providersOf([defect], only),
    ...problems.map(({ provider }) => provider),
  ]);
  return [...providers].every(
    (name) => problems.filter(({ provider }) => provider === name).length === 1,
  );
}

/** No set holds two defects that contradict each other. */
export function drawSets(names: string[], count: number, size: number, seed: number): string[][] {
  const draw = seededDraws(seed, 'sets of defects');
  return Array.from({ length: count }, () => {
    let left = names;
    const set: string[] = [];
    for (
      let drawn;
      set.length < size && (drawn = left[Number(draw(BigInt(left.length)))]) !== undefined;
    ) {
      const excluded = [drawn, ...contradictionsOf(drawn).keys()];
      left = left.filter((name) => !excluded.includes(name));
      set.push(drawn);
    }
    return set;
  });
}

/**
 * A defect is behind a problem if, by itself, it gives the finding that is the problem's evidence.
 * It has a problem of its own if it can be paired with one that no other defect is paired with.
 */
export function scoreSet(
  set: Map<string, Signs>,
  problems: Problem[],
): { hidden: string[]; spurious: Problem[] } {
  const isBehind = (defect: string, { rules, kind }: Problem) =>
    set.get(defect)?.has(signOf(rules[0], kind));
  const owners = new Map<Problem, string>();
  const pair = (defect: string, tried: Set<Problem>): boolean =>
    problems.some((problem) => {
      if (tried.has(problem) || !isBehind(defect, problem)) return false;
      tried.add(problem);
      const owner = owners.get(problem);
      if (owner !== undefined && !pair(owner, tried)) return false;
      owners.set(problem, defect);
      return true;
    });
  const names = [...set.keys()];
  return {
    hidden: names.filter((defect) => !pair(defect, new Set())),
    spurious: problems.filter((problem) => !names.some((defect) => isBehind(defect, problem))),
  };
}
