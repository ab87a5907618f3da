import { describe, expect, test } from 'vitest';
import { playLoad, rulesOf, statusesOf } from './play-load.js';

const providers = ['softbet', 'slotegrator', 'betmakers', 'ucrm'];

describe('a correct wallet under load and faults', () => {
  test.each([true, false])('adds up exactly, with hooks: %s', async (hooks) => {
    const report = await playLoad({ providers, hooks }, { pace: { concurrency: 40 } });
    expect(report).toMatchObject({ status: 'passed', findings: [], notices: [] });
    expect(statusesOf(report)).toEqual(['exact']);
    expect(report.providers.sort()).toEqual([...providers].sort());
    expect(report.audit.some(({ opening, actual }) => opening !== actual)).toBe(true);
    const counted = (rows) => rows.reduce((sum, { calls }) => sum + calls, 0);
    expect(counted(report.actions)).toBe(report.summary.calls);
    expect(counted(report.timeline)).toBe(report.summary.calls);
  });
});

describe('load catches', () => {
  test.each(['softbet', 'slotegrator', 'betmakers'])('lost updates at %s', async (provider) => {
    const setup = { providers: [provider], defect: 'lost-update' };
    const report = await playLoad(setup, { faultPercent: 0 });
    expect(report.status).toBe('failed');
    expect(rulesOf(report)).toEqual([`${provider}/parallel-calls-add-up`]);
    expect(statusesOf(report)).toContain('wrong');
  });

  test('lost updates on existing accounts', async () => {
    const report = await playLoad({ providers: ['softbet'], defect: 'lost-update', hooks: false });
    expect(rulesOf(report)).toContain('softbet/parallel-calls-add-up');
  });

  test('the slow wallet by its deadline, and finds its money right', async () => {
    const config = { softbet: { deadlineMs: 300 } };
    const report = await playLoad(
      { providers: ['softbet'], defect: 'missed-deadline', config },
      { players: 1, pace: { concurrency: 10 }, faultPercent: 0 },
    );
    expect(rulesOf(report)).toEqual(['softbet/reply-in-time']);
    expect(report.summary.errors).toBeGreaterThan(0);
    expect(statusesOf(report)).not.toContain('wrong');
  });

  test.each(providers)('repeats that are applied again at %s', async (provider) => {
    const report = await playLoad(
      { providers: [provider], defect: 'replay-applied' },
      { faults: ['duplicate'], faultPercent: 100 },
    );
    expect(rulesOf(report)).toContain(`${provider}/parallel-calls-add-up`);
  });

  test('a bet that is debited after its refund, at the level of that rule', async () => {
    const setup = { providers: ['softbet'], defect: 'forgotten-reversal' };
    const options = { faults: ['delay'], faultPercent: 50 };
    const report = await playLoad(setup, options);
    expect([report.status, rulesOf(report)]).toEqual(['warned', ['softbet/late-call-cancelled']]);
    expect((await playLoad(setup, { ...options, strict: true })).status).toBe('failed');
  });
});

test("the config's rule levels apply", async () => {
  const rules = { 'softbet/parallel-calls-add-up': 'should' };
  const report = await playLoad({
    providers: ['softbet'],
    defect: 'lost-update',
    config: { rules },
  });
  expect(report.status).toBe('warned');
});
