import { expect, test } from 'vitest';
import { withRig } from '../support/play-suite.js';

test('a win limit is not taken for a lock that stops a payout', async () => {
  const setup = { providers: ['betmakers'], variation: 'sports-limits-unnamed' };
  const steps = '[{ place: { amount: 1 }, name: p }, hook: block, settle: { of: p, amount: 9000 }]';
  const result = await withRig(setup, (rig) =>
    rig.play(`{ provider: betmakers, steps: ${steps} }`),
  );
  expect(result).toMatchObject({ status: 'skipped', findings: [] });
});

test.for([
  [9000, 'skipped'],
  [9, 'warned'],
] as const)('a refused win of %d for a locked player is %s', async ([amount, status]) => {
  const setup = { providers: ['slotegrator'], defect: 'settlement-blocked' };
  const steps = `[bet: { amount: 1 }, hook: block, win: { amount: ${amount} }]`;
  const result = await withRig(setup, (rig) =>
    rig.play(`{ provider: slotegrator, steps: ${steps} }`),
  );
  expect(result.status).toBe(status);
});
