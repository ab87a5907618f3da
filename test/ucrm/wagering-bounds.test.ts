import { expect, test } from 'vitest';
import { withRig } from '../support/play-suite.js';

const play = (steps, setup = {}) =>
  withRig({ providers: ['softbet', 'ucrm'], ...setup }, (rig) =>
    rig.play(`provider: ucrm\nsteps:${steps}`),
  );

test('a refund is no stake, and so does not hide a bet that was counted twice', async () => {
  const steps = `
    - { grant: { amount: 10.00 }, name: g }
    - { casino.bet: { amount: 2.00 }, fault: duplicate }
    - casino.win: { amount: 0 }
    - { casino.bet: { amount: 1.00 }, name: b }
    - casino.refund: { of: b }
    - status: { of: g }`;
  expect((await play(steps)).findings).toEqual([]);
  expect((await play(steps, { defect: 'bonus-state' })).findings).toContainEqual(
    expect.objectContaining({
      rule: 'ucrm/wagering-counted-once',
      message: expect.stringContaining('only 3.00 EUR was staked'),
    }),
  );
});

test("cash that a rollback took is not blamed on a bonus's end", async () => {
  const { status } = await play(`
    - casino.bet: { amount: 1.00 }
    - { casino.win: { amount: 30.00 }, name: w }
    - { grant: { amount: 10.00 }, name: g }
    - casino.rollback: { of: w }
    - cancel: { of: g }
    - await: { of: g, webhook: cancelled }`);
  expect(status).toBe('passed');
});
