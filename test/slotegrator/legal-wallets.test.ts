import { describe, expect, test } from 'vitest';
import { variations } from '../../src/wallet/variations/index.js';
import { findingsOf, playSuite, skippedIn, withRig } from '../support/play-suite.js';
import { findingsIn, randomScenarios } from './random-play.js';

const providers = ['slotegrator'];
const legal = variations
  .filter((variation) => variation.providers.includes('slotegrator'))
  .map(({ name }) => name);

describe('no correct wallet is blamed', () => {
  test('the reference wallet passes every scenario, with the opt-in fields too', async () => {
    const config = { slotegrator: { sendDateTime: true, sendRetryCount: true } };
    const report = await playSuite({ providers, config });
    expect([...findingsOf(report), ...skippedIn(report)]).toEqual([]);
  });

  // That one knows no session but its own, so it needs the launch hook or a launched game.
  const setups = legal.flatMap((variation) =>
    variation === 'own-sessions-only'
      ? [{ variation }]
      : [{ variation }, { variation, hooks: false }],
  );
  test.for(setups)('%j', async (setup) => {
    const report = await playSuite({ providers, ...setup });
    expect([...findingsOf(report), ...report.notices]).toEqual([]);
    expect(report.summary.passed).toBeGreaterThan(5 * report.summary.skipped);
  });

  test.for([undefined, 'first-balance', 'cautious', 'stake-limit-as-funds'])(
    'calls in any order, against %s',
    async (variation) => {
      const scenarios = randomScenarios();
      const found = await withRig({ providers, variation }, (rig) => findingsIn(scenarios, rig));
      expect(found).toEqual([]);
    },
  );
});

describe('a stake limit, for which Slotegrator has no code, is told from a bug', () => {
  const play = (setup, cash, bet) =>
    withRig({ providers, ...setup }, (rig) =>
      rig.play(`{ provider: slotegrator, player: { cash: ${cash} }, steps: [bet: ${bet}] }`),
    );

  test.for(['stake-limit', 'stake-limit-as-funds'])(
    '%s skips a stake above it',
    async (variation) => {
      const { status, reason, journal } = await play({ variation }, '50.01', '{ amount: 50.01 }');
      expect({ status, reason }).toEqual({
        status: 'skipped',
        reason: "A bet of 50.01 EUR is outside the wallet's limits.",
      });
      const lastReply = journal.findLast(({ housekeeping }) => housekeeping)!.response!;
      expect(JSON.parse(lastReply.body).balance).toBe(50.01);
    },
  );

  test.for([
    // Each is at the limit or near it, where a guess would go wrong.
    ['canonical-mismatch', '100', '{ amount: 50.00, round: a b }', 'any-text-accepted'],
    ['last-cent-refused', '50', '{ amount: 50.00 }', 'valid-call-accepted'],
    ['amount-reserialised', '100.01', '{ amount: 49.90 }', 'valid-call-accepted'],
    ['funds-code-wrong', '49.99', '{ amount: 50.00 }', 'fitting-code'],
  ])('%s is not taken for it', async ([defect, cash, bet, rule]) => {
    const { findings } = await play({ variation: 'stake-limit-as-funds', defect }, cash, bet);
    expect(findings.map((finding) => finding.rule)).toContain(`slotegrator/${rule}`);
  });
});

test('a wallet that refuses the first balance call stops the run, with what to check', async () => {
  await expect(
    playSuite({ providers, variation: 'own-sessions-only', hooks: false }),
  ).rejects.toThrow(/unknown-session.*--wait-for-launch/);
});
