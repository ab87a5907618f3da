import { onTestFinished } from 'vitest';
import { faultSchema } from '../../src/core/faults/fault.js';
import { parseInput } from '../../src/core/input/parse-input.js';
import { freePlay } from '../../src/core/provider/play.js';
import type { Provider } from '../../src/core/provider/provider.js';
import { startRig, type Setup } from './play-suite.js';

export type Json = ReturnType<typeof JSON.parse>;

/** One provider and a wallet, outside any scenario, for the length of the test. */
export async function openProvider(provider: Provider, setup: Partial<Setup>) {
  const rig = await startRig({ providers: [provider.name], ...setup });
  onTestFinished(() => rig.close());
  const { root } = rig.sandbox;
  const journal = () => root.transact((tx) => tx.journal.read());
  return {
    ...rig,
    journal,
    /** The rule of each finding in the journal. */
    findings: async () =>
      (await journal()).flatMap((entry) => entry.findings.map(({ rule }) => rule)),
    /** Runs an action, by default for a demo player of the reference wallet. */
    act: (
      name,
      params = {},
      { player, fault }: { player?: object; fault?: unknown } = {},
    ): Promise<Json> => {
      const action = provider.actions.find((one) => one.name === name)!;
      const faults = fault ? [faultSchema.parse(fault)] : [];
      const play = freePlay(root, { id: 'p_1', currency: 'EUR', ...player }, faults);
      return action.run(parseInput(action.params, params), play);
    },
  };
}
