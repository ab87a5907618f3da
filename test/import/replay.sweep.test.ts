import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startRig } from '../support/play-suite.js';
import { forms, importBytes, incidents } from './sample-logs.js';

let rig: Awaited<ReturnType<typeof startRig>>;
beforeAll(async () => {
  rig = await startRig({ providers: Object.keys(incidents) });
});
afterAll(() => rig.close());

const callsOf = ({ journal }) =>
  journal.filter((entry) => entry.resend && entry.request && !entry.housekeeping);
const lastBalances = (result) => callsOf(result).findLast((entry) => entry.balances)?.balances;

test.each(Object.entries(incidents))(
  'an imported log of %s makes its calls again',
  async (provider, calls) => {
    const result = await rig.play((await importBytes(forms.pino(calls), provider)).scenario!);
    expect(result.status).toBe('passed');
    expect(callsOf(result).map(({ operation }) => operation)).toEqual(
      calls.map((call) => call.form?.action ?? call.path.split('/').at(-1)),
    );
  },
);

const amount = fc.integer({ min: 1, max: 4000 }).map((cents) => (cents / 100).toFixed(2));
const fault = fc.constantFrom(
  ...[undefined, undefined, 'duplicate', 'lose-reply', 'drop-request', 'reorder'],
  { kind: 'duplicate', atOnce: true },
);
const ENDINGS = {
  softbet: ['win', 'refund', 'rollback', 'resend'],
  slotegrator: ['win', 'refund', 'rollback', 'resend'],
  betmakers: ['settle', 'refund', 'cash-out', 'resend'],
};

test.each(Object.entries(ENDINGS))(
  "a run's journal of %s ends with the same balances when it is imported",
  async (provider, endings) => {
    const round = fc.record({
      stake: amount,
      payout: amount,
      ending: fc.constantFrom(...endings),
      faults: fc.tuple(fault, fault),
    });
    const runs = fc.tuple(amount, fc.array(round, { minLength: 1, maxLength: 4 }));
    const property = fc.asyncProperty(runs, async ([cash, rounds]) => {
      const opening = provider === 'betmakers' ? 'place' : 'bet';
      const steps = [
        { [opening]: { amount: '0.01' } },
        ...rounds.map(({ stake, faults }, index) => ({
          [opening]: { amount: stake },
          name: `b${index}`,
          fault: faults[0],
        })),
        ...rounds.map(({ payout, ending, faults }, index) => ({
          [ending]: { of: `b${index}`, amount: /win|settle/.test(ending) ? payout : undefined },
          fault: faults[1],
        })),
      ];
      const played = await rig.play(JSON.stringify({ provider, player: { cash }, steps }));
      const log = played.journal.map((entry) => `${JSON.stringify(entry)}\n`).join('');
      const replayed = await rig.play((await importBytes(log, provider)).scenario!);
      expect(replayed.findings).toEqual([]);
      expect(lastBalances(played)).toBeDefined();
      expect(lastBalances(replayed)).toEqual(lastBalances(played));
    });
    await fc.assert(property, { seed: 1, numRuns: 8 });
  },
);
