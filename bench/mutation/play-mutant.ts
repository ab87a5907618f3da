import { InputError } from '../../src/core/errors.js';
import { runSuite } from '../../src/runner/run-suite.js';
import type { Scenario } from '../../src/runner/scenario/scenario.js';
import type { ScenarioResult } from '../../src/runner/scenario-result.js';
import { withMutatedTarget } from './mutated-target.js';
import type { Mutant } from './mutants.js';

const TIME_LIMIT_MS = 600_000;

export interface Verdict {
  status: 'killed' | 'survived' | 'not covered' | 'timed out';
  /** The id of the scenario that killed it. */
  killer?: string;
  evidence?: string;
}

/** Plays scenarios that the correct wallet passes, and stops at the first that the mutant does not. */
export async function playMutant(
  mutant: Mutant,
  scenarios: Scenario[],
  seed: number,
): Promise<Verdict> {
  if (scenarios.length === 0) return { status: 'not covered' };

  const stop = new AbortController();
  let verdict: Verdict | undefined;
  const decide = (decided: Verdict) => {
    verdict ??= decided;
    stop.abort();
  };
  const onResult = ({ id, status, findings: [finding], reason }: ScenarioResult) => {
    if (status === 'passed') return;
    const evidence = finding ? `${finding.rule}: ${finding.message}` : `skipped: ${reason ?? ''}`;
    decide({ status: 'killed', killer: id, evidence });
  };
  const timer = setTimeout(() => decide({ status: 'timed out' }), TIME_LIMIT_MS);
  try {
    const { signal } = stop;
    await withMutatedTarget(mutant, signal, ({ sandbox }) =>
      runSuite(sandbox, scenarios, { seed, signal, onResult }),
    );
  } catch (error) {
    // The wallet did not start, or failed the check of the connection.
    if (!(error instanceof InputError)) throw error;
    decide({ status: 'killed', evidence: error.message });
  } finally {
    clearTimeout(timer);
  }
  return verdict ?? { status: 'survived' };
}
