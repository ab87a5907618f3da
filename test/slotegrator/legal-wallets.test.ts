import { describe, expect, test } from 'vitest';
import { findingsOf, playSuite, skippedIn } from '../support/play-suite.js';

const providers = ['slotegrator'];

describe('no correct wallet is blamed', () => {
  test('the reference wallet passes every scenario, with the opt-in fields too', async () => {
    const config = { slotegrator: { sendDateTime: true, sendRetryCount: true } };
    const report = await playSuite({ providers, config });
    expect([...findingsOf(report), ...skippedIn(report)]).toEqual([]);
  });
});

test('a wallet that refuses the first balance call stops the run, with what to check', async () => {
  await expect(
    playSuite({ providers, variation: 'own-sessions-only', hooks: false }),
  ).rejects.toThrow(/unknown-session.*--wait-for-launch/);
});
