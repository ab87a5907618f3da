import { expect, onTestFinished, test, vi } from 'vitest';
import { exploreWallet } from '../../src/runner/explore/explore-wallet.js';
import { withRig } from '../support/play-suite.js';

const defect = ['replay-applied', 'phantom-refund', 'wrong-reversal', 'overdraft-allowed'];

/** Explores a wallet with many bugs, on a clock that only playing a scenario moves. */
function exploreFor(plays: number) {
  return withRig({ providers: ['softbet'], defect }, async ({ sandbox }) => {
    const opened = vi.spyOn(sandbox, 'openScope');
    const fromMs = Math.ceil(performance.now());
    const clock = vi.spyOn(performance, 'now');
    clock.mockImplementation(() => fromMs + opened.mock.calls.length);
    onTestFinished(() => clock.mockRestore());
    const texts: string[] = [];
    const report = await exploreWallet(sandbox, [...sandbox.providers], {
      seed: 1,
      runs: Infinity,
      timeMs: plays,
      save(name, textFor) {
        texts.push(textFor(name));
        return { name, file: name };
      },
    });
    return { ...report, texts };
  });
}

test('playing goes on while the failures share the rest of the time', async () => {
  const { runs, scenarios, endedBy } = await exploreFor(64);
  expect(endedBy).toBe('time');
  // Without sharing, shrinking the failures of the first eight runs would take all of it.
  expect(runs.played).toBeGreaterThan(16);
  expect(scenarios.filter(({ confirmed }) => confirmed).length).toBeGreaterThanOrEqual(3);
  expect(scenarios.filter(({ replayed, confirmed }) => replayed && !confirmed)).toEqual([]);
});

test('a failure that there was no time to replay is saved whole, and not called unseen', async () => {
  const { scenarios, texts } = await exploreFor(1);
  expect(scenarios).not.toEqual([]);
  for (const one of scenarios) expect(one).toMatchObject({ replayed: false, confirmed: false });
  for (const text of texts) expect(text).toContain('did not replay it');
});
