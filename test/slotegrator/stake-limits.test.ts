import { describe, expect, test } from 'vitest';
import { withRig } from '../support/play-suite.js';

const providers = ['slotegrator'];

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
