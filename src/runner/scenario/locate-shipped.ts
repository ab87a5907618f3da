import { shownPath } from '../../core/package-path.js';
import type { Conclusion } from '../problems/conclude-run.js';
import type { ScenarioResult } from '../scenario-result.js';

/**
 * Names a shipped scenario's files as they are found from the working folder. Until then they are
 * named from the package's folder, since a service may have played them on another machine.
 */
export function locateShipped(result: ScenarioResult): ScenarioResult {
  if (isUsersOwn(result)) return result;
  return {
    ...result,
    file: shownPath(result.file),
    findings: result.findings.map(located),
    journal: result.journal.map(located),
  };
}

/** The same for all the results of a run, and for its problems. */
export function locateAllShipped({ scenarios, problems }: Conclusion) {
  const shipped = new Set(scenarios.flatMap((result) => (isUsersOwn(result) ? [] : result.id)));
  return {
    scenarios: scenarios.map(locateShipped),
    problems: problems.map((problem) =>
      shipped.has(problem.scenarios[0] ?? '') ? located(problem) : problem,
    ),
  };
}

/** A user's own file, which may have a shipped one's name, is selected by that name. */
function isUsersOwn({ selector, file }: ScenarioResult): boolean {
  return selector.startsWith(file);
}

function located<Item extends { origin?: { file: string } }>(item: Item): Item {
  const { origin } = item;
  return origin ? { ...item, origin: { ...origin, file: shownPath(origin.file) } } : item;
}
