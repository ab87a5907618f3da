import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { findScenarios } from '../../src/runner/scenario/find-scenarios.js';
import { playSuite, withRig } from '../support/play-suite.js';

test('every shipped scenario names its subject', () => {
  const bare = findScenarios([], providers).filter(({ subject }) => subject.length === 0);
  expect(bare.map(({ id }) => id)).toEqual([]);
});

test('a scenario is skipped unless a call puts its subject to the test', () =>
  withRig({ providers: ['softbet'] }, async (rig) => {
    const about = (rule) =>
      rig.play(`{ provider: softbet, subject: ${rule}, steps: [bet: { amount: 1 }] }`);
    expect(await about('bet-debited')).toMatchObject({ status: 'passed' });
    expect(await about('win-credited')).toMatchObject({ status: 'skipped', missedSubject: true });
    await expect(about('win-credit')).rejects.toThrow(/names no rule.*win-credited/);
  }));

test('a scenario of refusals alone passes when it is the only one played', async () => {
  const { summary } = await playSuite({ providers: ['softbet'] }, ['softbet/unknown-player']);
  expect(summary.passed).toBe(1);
});

test('a scenario that another problem keeps from its subject is skipped, and names it', async () => {
  const ids = ['softbet/large-balance', 'softbet/thousands-in-replies', 'softbet/huge-win'];
  const { problems, scenarios } = await playSuite(
    { providers: ['softbet'], defect: 'fails-from-thousand' },
    ids,
  );
  expect(problems).toHaveLength(1);
  const skipped = scenarios.filter(({ status }) => status === 'skipped');
  expect(new Set(skipped.map(({ blockedBy }) => blockedBy))).toEqual(new Set([problems[0]!.title]));
});
