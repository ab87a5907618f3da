import { openReference, type Target } from '../../src/target/target.js';
import { exploreWallet } from '../../src/runner/explore/explore-wallet.js';
import { runSuite } from '../../src/runner/run-suite.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { openPatient } from './soak.js';

export interface Hunt {
  rule: string;
  run: number;
  steps: number;
}

/**
 * Explores a defective wallet, with every provider, up to the first finding that counts: one whose
 * saved scenario breaks the same rule again under `run`, and passes against the correct wallet.
 */
export async function huntDefect(
  defect: string,
  seed: number,
  runs = 200,
): Promise<Hunt | undefined> {
  const [broken, correct] = [await openReference({ defect }), await openPatient()];
  const done = new AbortController();
  let text = '';
  let hunt: Hunt | undefined;
  const replay = async ({ sandbox }: Target) => {
    const scenarios = parseScenario({ file: 'saved.yaml', text }, sandbox.providers);
    return (await runSuite(sandbox, scenarios, { seed })).scenarios;
  };
  try {
    await exploreWallet(broken.sandbox, [...broken.sandbox.providers], {
      seed,
      runs,
      signal: done.signal,
      save(name, textFor) {
        text = textFor(name);
        return { name, file: name };
      },
      async onDiscovery({ findings: [finding], run, steps }) {
        if (hunt || !finding) return;
        const { rule } = finding;
        const again = (await replay(broken)).flatMap(({ findings }) => findings);
        if (!again.some((one) => one.rule === rule)) return;
        if ((await replay(correct)).some(({ status }) => status !== 'passed')) return;
        hunt = { rule, run, steps };
        done.abort();
      },
    });
    return hunt;
  } finally {
    await broken.close();
    await correct.close();
  }
}
