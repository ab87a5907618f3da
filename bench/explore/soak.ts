import { openReference, type Target } from '../../src/target/target.js';
import { exploreWallet, type ExploreReport } from '../../src/runner/explore/explore-wallet.js';
import { findingsFolder } from '../../src/runner/explore/findings-folder.js';

// A busy machine must not make a correct wallet late.
const PATIENCE = { deadlineMs: 30_000, webhookWaitMs: 30_000, retriesWithinMs: 30_000 };

export async function openPatient(variation?: string): Promise<Target> {
  const target = await openReference({ variation });
  for (const section of Object.values(target.sandbox.settings.providers)) {
    Object.assign(section, PATIENCE);
  }
  return target;
}

/** Explores a correct wallet. Any finding is a bug of ours, and is saved. */
export async function soak(options: {
  variation?: string;
  seed: number;
  runs: number;
  signal?: AbortSignal;
}): Promise<ExploreReport> {
  const target = await openPatient(options.variation);
  try {
    const { sandbox } = target;
    const save = findingsFolder('wagersim-findings');
    return await exploreWallet(sandbox, [...sandbox.providers], { ...options, save });
  } finally {
    await target.close();
  }
}
