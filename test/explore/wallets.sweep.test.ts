import { expect, test } from 'vitest';
import { huntDefect } from '../../bench/explore/hunt-defect.js';
import { soak } from '../../bench/explore/soak.js';
import { exploreWallet } from '../../src/runner/explore/explore-wallet.js';
import { findingsFolder } from '../../src/runner/explore/findings-folder.js';
import { scratchFolder } from '../support/cli.js';
import { findingsOf, withRig } from '../support/play-suite.js';

const providers = ['softbet', 'slotegrator', 'ucrm', 'betmakers'];

function explore({ sandbox }, options) {
  const save = findingsFolder(scratchFolder());
  return exploreWallet(sandbox, [...sandbox.providers], { seed: 1, save, ...options });
}

test.each(['replay-applied', 'lost-update', 'float-error', 'hold-charged-twice'])(
  'the defect %s is found, and saved in at most four steps',
  async (defect) => {
    expect((await huntDefect(defect, 1))?.steps).toBeLessThanOrEqual(4);
  },
);

test('the correct wallet is not blamed, and few runs are cut short', async () => {
  const report = await soak({ seed: 1, runs: 100 });
  expect(findingsOf(report)).toEqual([]);
  expect(report.runs.passed).toBeGreaterThan(95);
});

test('a wallet is not asked for currencies and hooks that it lacks', async () => {
  for (const variation of ['one-currency', 'required-hooks-only']) {
    const report = await withRig({ providers: ['softbet'], variation }, (rig) =>
      explore(rig, { runs: 16 }),
    );
    expect(report.summary).toEqual({ passed: 16, warned: 0, failed: 0, skipped: 0 });
  }
});

test('without hooks, every balance is put back, also after an interruption', async () => {
  await withRig({ providers, hooks: false }, async (rig) => {
    const balances = async () => {
      const { journal } = await rig.play(`
        provider: softbet
        players: { a: {}, b: { currency: JPY }, c: { currency: KWD }, d: { currency: BTC } }
        steps: [drain]`);
      const replies = journal.filter(({ operation }) => operation === 'balance');
      return Object.fromEntries(
        replies.map(({ playerId, response }) => [playerId, JSON.parse(response!.body).balance]),
      );
    };
    const before = await balances();
    expect(Object.keys(before)).toHaveLength(5);

    const stop = new AbortController();
    const onProgress = ({ played }) => played >= 32 && setTimeout(() => stop.abort(), 30);
    const report = await explore(rig, { runs: 1000, signal: stop.signal, onProgress });
    expect(findingsOf(report)).toEqual([]);
    expect(report).toMatchObject({ endedBy: 'interruption', notices: [] });
    expect(report.runs.passed).toBeGreaterThan(24);
    expect(await balances()).toEqual(before);
  });
});
