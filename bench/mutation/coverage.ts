import { openRun } from '../../src/runner/open-run.js';
import { playScenario } from '../../src/runner/play-scenario.js';
import type { Scenario } from '../../src/runner/scenario/scenario.js';
import type { ScenarioResult } from '../../src/runner/scenario-result.js';
import { withMutatedTarget } from './mutated-target.js';
import type { Mutant } from './mutants.js';

/** The providers whose scenarios are played for a folder of the wallet. Any other folder gets all. */
const PROVIDERS_BY_FOLDER: Record<string, string[] | undefined> = {
  softbet: ['softbet'],
  slotegrator: ['slotegrator'],
  casino: ['softbet', 'slotegrator'],
  betmakers: ['betmakers'],
  sports: ['betmakers'],
  ucrm: ['ucrm'],
  bonuses: ['ucrm'],
};

/** A scenario as the correct wallet played it. */
export interface Covered {
  scenario: Scenario;
  result: Pick<ScenarioResult, 'status' | 'reason' | 'findings' | 'durationMs'>;
  /** The switches of the mutants that were executed for it, or while the wallet started. */
  executed: Set<string>;
}

/** Each provider has a wallet to itself, and plays one scenario at a time so that coverage is not mixed. */
export async function measureCoverage(scenarios: Scenario[], seed: number): Promise<Covered[]> {
  const providers = new Set(scenarios.map(({ provider }) => provider));
  const groups = [...providers].map((provider) =>
    scenarios.filter((scenario) => scenario.provider === provider),
  );
  return (await Promise.all(groups.map((group) => coverInTurn(group, seed)))).flat();
}

function coverInTurn(scenarios: Scenario[], seed: number): Promise<Covered[]> {
  return withMutatedTarget(undefined, undefined, async ({ sandbox, takeCoverage }) => {
    const atStart = await takeCoverage();
    const used = new Set(scenarios.flatMap(({ providers }) => providers));
    // What this executes counts for the first scenario, since every run begins with it.
    const run = await openRun(sandbox, [...used], { seed });
    const covered: Covered[] = [];
    for (const scenario of scenarios) {
      const { status, reason, findings, durationMs } = (await playScenario(run, scenario)).result;
      const executed = new Set([...atStart, ...(await takeCoverage())]);
      covered.push({ scenario, result: { status, reason, findings, durationMs }, executed });
    }
    return covered;
  });
}

/** The scenarios that may kill a mutant, the quickest first. */
export function scenariosFor({ file, switchId }: Mutant, coverage: Covered[]): Scenario[] {
  const executing = coverage.filter(({ executed }) => executed.has(switchId));
  const names = PROVIDERS_BY_FOLDER[file.split('/')[0] ?? ''];
  const own = executing.filter(({ scenario: { provider, requires } }) =>
    [provider, ...requires].some(({ name }) => names?.includes(name)),
  );
  return (own.length > 0 ? own : executing)
    .sort((one, other) => one.result.durationMs - other.result.durationMs)
    .map(({ scenario }) => scenario);
}
