import { UNCLEAR_REPLY } from '../../core/rules/rule.js';
import { summarise, type ScenarioResult, type Status } from '../scenario-result.js';
import { describeGroups } from './find-problems.js';
import { answerKey, causeOf, wasTurnedDown } from './occurrence.js';
import type { Problem } from './problem.js';

export interface Conclusion {
  summary: Record<Status, number>;
  problems: Problem[];
  scenarios: ScenarioResult[];
}

/** Finds a run's problems, and skips each scenario that one of them kept from its subject. */
export function concludeRun(results: ScenarioResult[]): Conclusion {
  const groups = describeGroups(results);
  const problems = groups.map(({ problem }) => problem);
  const refusals = new Map(
    groups.flatMap(({ own, problem }) =>
      own
        .filter(({ entry, cause }) => wasTurnedDown(entry) && !cause.nature)
        .map(({ entry }) => [answerKey(entry), problem.title] as const),
    ),
  );
  const blockerOf = ({ id, status, findings, journal, missedSubject }: ScenarioResult) => {
    if (status === 'skipped') {
      const last = journal.findLast((entry) => entry.housekeeping && wasTurnedDown(entry));
      return last && refusals.get(answerKey(last));
    }
    // The scenario that is a problem's evidence fails for it, whatever it is about.
    if (
      !missedSubject ||
      findings.length === 0 ||
      problems.some(({ scenarios }) => scenarios[0] === id)
    ) {
      return undefined;
    }
    const met = problems.filter(
      ({ scenarios, rules: [rule = ''], kind }) =>
        scenarios.includes(id) && (kind === UNCLEAR_REPLY || causeOf(rule).nature !== 'form'),
    );
    return met.toSorted((left, right) => left.scenarios.length - right.scenarios.length)[0]?.title;
  };
  const scenarios = results.map((result): ScenarioResult => {
    const blockedBy = result.blockedBy === undefined ? blockerOf(result) : undefined;
    return blockedBy === undefined
      ? result
      : { ...result, status: 'skipped', blockedBy, reason: blockedReason(blockedBy) };
  });
  return { summary: summarise(scenarios), problems, scenarios };
}

export function blockedReason(title: string): string {
  return `It can be played once this problem is mended: ${title}.`;
}
