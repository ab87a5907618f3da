import { expect, test } from 'vitest';
import { playSuite } from '../support/play-suite.js';

const providers = ['slotegrator'];

test('a wallet that refuses the first balance call gets no verdict, and is told what to check', async () => {
  const report = await playSuite({ providers, variation: 'own-sessions-only', hooks: false });
  expect(report.error).toMatch(/unknown-session.*--wait-for-launch/);
  expect(report.problems).toMatchObject([{ advice: expect.stringContaining('X-Merchant-Id=') }]);
  expect(report.summary).toMatchObject({ passed: 0, failed: 1 });
});
