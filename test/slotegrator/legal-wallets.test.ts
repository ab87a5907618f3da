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

test('a wallet that refuses the first balance call gets no verdict, and is told what to check', async () => {
  const report = await playSuite({ providers, variation: 'own-sessions-only', hooks: false });
  expect(report.error).toMatch(/unknown-session.*--wait-for-launch/);
  expect(report.problems).toMatchObject([{ advice: expect.stringContaining('X-Merchant-Id=') }]);
  expect(report.summary).toMatchObject({ passed: 0, failed: 1 });
});
