import { runSuite, type RunReport } from '../../src/runner/run-suite.js';
import { selectScenarios } from '../../src/runner/select-scenarios.js';
import { openReference } from '../../src/target/target.js';
import { defects } from '../../src/wallet/defects/index.js';

// A busy machine must not make a wallet late, unless being late is its defect.
const DEADLINE_MS = { patient: 30_000, strict: 2000 };

export function providersOf(names: string[], only?: string): string[] {
  const reached = defects.filter(({ name }) => names.includes(name));
  return only === undefined ? [...new Set(reached.flatMap(({ providers }) => providers))] : [only];
}

/** Plays the shipped scenarios of each provider that the defects reach, or of `only`, against a wallet with them all. */
export async function playDefects(
  names: string[],
  seed: number,
  only?: string,
): Promise<RunReport> {
  const target = await openReference({ defect: names });
  try {
    const { sandbox, restart } = target;
    const deadlineMs = DEADLINE_MS[names.includes('missed-deadline') ? 'strict' : 'patient'];
    for (const section of Object.values(sandbox.settings.providers)) {
      Object.assign(section, { deadlineMs });
    }
    const reached = providersOf(names, only);
    const scenarios = selectScenarios(sandbox, {}).filter(({ requires }) =>
      requires.some(({ name }) => reached.includes(name)),
    );
    const report = await runSuite(sandbox, scenarios, { seed, restart });
    return {
      ...report,
      problems: report.problems.filter(({ provider }) => (only ?? provider) === provider),
    };
  } finally {
    await target.close();
  }
}
