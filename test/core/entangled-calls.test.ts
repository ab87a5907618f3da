import { expect, test } from 'vitest';
import { Account } from '../../src/core/audit/account.js';
import { NOTHING } from '../../src/core/money/balances.js';
import { generalRules } from '../../src/core/rules/general-rules.js';
import { withRig } from '../support/play-suite.js';

const wins = [1, 2, 3, 4, 5, 6, 7].map((number) => `w${number}`);
const scenario = (times: number) => `provider: slotegrator
steps:
  - { bet: { amount: 10 }, name: b }
${wins.map((name) => `  - { win: { of: b, amount: 12, final: false }, name: ${name} }`).join('\n')}
  - repeat: { times: ${times}, atOnce: true, steps: [rollback: { of: [b, ${wins.join(', ')}] }] }`;

test.each([
  [8, undefined, 'passed'],
  [8, 'wrong-reversal', 'failed'],
])('%i rollbacks at once of one long round, with the defect %s, are %s', (times, defect, status) =>
  withRig({ providers: ['slotegrator'], defect }, async (rig) => {
    expect((await rig.play(scenario(times))).status).toBe(status);
  }),
);

test('the search for an explanation is bounded, however the calls are entangled', async () => {
  const rule = generalRules.balanceSteady;
  let assessments = 0;
  const claim = (id: string) => ({
    id,
    likeness: id,
    keys: ['shared'],
    mayTake: NOTHING,
    mayGive: NOTHING,
    raceRules: { addUp: rule, withinFunds: rule },
    assess(book) {
      assessments++;
      // Every order leaves other notes, so that no two can be merged.
      const writes = { shared: `${book('shared') ?? ''} ${id}` };
      return { situation: id, moneyRule: rule, outcomes: [{ moved: NOTHING, writes }] };
    },
  });
  const stops = new Set();
  const record = ({ stop }) => Promise.resolve(void stops.add(stop));
  const readings = [NOTHING, { cash: 1n, bonus: 0n }];
  const account = new Account('EUR', () => Promise.resolve(readings.shift()));
  await account.resume();
  await Promise.all(
    Array.from({ length: 30 }, (_, id) =>
      account.audit(() => Promise.resolve({ claim: claim(String(id)), record })),
    ),
  );
  expect(assessments).toBeLessThan(10_000);
  expect([...stops]).toEqual([expect.stringContaining('too entangled')]);
});
