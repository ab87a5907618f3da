import { describe, expect, test } from 'vitest';
import { findingsOf, playSuite, skippedIn, withRig } from '../support/play-suite.js';

// A busy test machine must not make a correct wallet late.
const patient = { webhookWaitMs: 20_000, retriesWithinMs: 20_000 };
const usual = { providers: ['softbet', 'ucrm'], config: { ucrm: patient } };

describe('no correct wallet is blamed', { timeout: 120_000 }, () => {
  test('the reference wallet passes every scenario', async () => {
    const report = await playSuite(usual, ['ucrm']);
    expect([...findingsOf(report), ...skippedIn(report)]).toEqual([]);
  });

  test.each([undefined, 'bonus-asynchronous'])(
    'with no hooks, and leaving no bonus (variation: %s)',
    (variation) =>
      withRig({ ...usual, variation, hooks: false }, async (rig) => {
        const report = await rig.playSuite(['ucrm']);
        expect(findingsOf(report)).toEqual([]);
        expect(report.notices).toEqual([]);
        const ids = report.scenarios.map(({ id }) => id);
        const needsMore = /block|deposit-events|reports\/(eth|usdt)/;
        expect(skippedIn(report)).toEqual(ids.filter((id) => needsMore.test(id)));
        const after = await rig.play(`
        provider: softbet
        players: { other: {} }
        steps:
          - { balance: {}, expect: { balance: 1000.00 } }
          - { balance: {}, as: other, expect: { balance: 1000.00 } }`);
        expect(after.status).toBe('passed');
      }),
  );

  test('with UCRM alone, what needs bets is skipped with the reason, and the rest runs', async () => {
    const ids = ['cancel', 'dropped-webhook', 'expiry', 'wagering'].map((name) => `ucrm/${name}`);
    const { scenarios } = await playSuite({ ...usual, providers: ['ucrm'], hooks: false }, ids);
    expect(scenarios.map(({ status, reason }) => reason ?? status)).toEqual([
      ...Array(3).fill('passed'),
      'It needs a casino provider, which is not configured.',
    ]);
  });

  test("a bet above the maximum may be refused with Slotegrator's INTERNAL_ERROR", async () => {
    const setup = { providers: ['slotegrator', 'ucrm'], variation: 'bonus-max-bet-refused' };
    const report = await playSuite(setup, ['ucrm/max-bet']);
    expect(findingsOf(report)).toEqual([]);
    expect(report.summary.passed).toBe(1);
  });

  test('steps that name no type grant the configured one', async () => {
    const config = { ucrm: { ...patient, bonusType: 'reload' } };
    const report = await playSuite({ ...usual, config }, ['ucrm/cancel', 'ucrm/wagering']);
    const sent = report.scenarios
      .flatMap(({ journal }) => journal)
      .filter(({ operation }) => operation === 'grant');
    expect(sent.map(({ request }) => JSON.parse(request!.body).template.type)).toEqual([
      'reload',
      'reload',
    ]);
    expect(report.summary.passed).toBe(2);
  });

  test('a wallet on which slots count in part, and whose retries are not awaited', async () => {
    const ucrm = { ...patient, contributions: { slots: 35 }, retriesWithinMs: undefined };
    const ids = ['duplicated-wagered', 'wagering', 'webhook-refused'].map((name) => `ucrm/${name}`);
    const report = await playSuite({ ...usual, config: { ucrm } }, ids);
    expect(findingsOf(report)).toEqual([]);
    expect(skippedIn(report)).toEqual(['ucrm/wagering']);
  });
});

test('a scenario can assert on what was ingested', async () => {
  const scenario = (amount) => `
    provider: ucrm
    player: { currency: USD }
    steps:
      - deposit: { amount: 50.00 }
      - expect: { cash: 150.00 }
      - events: { event: deposit_confirmed }
        expect: { count: 1, last: { properties: { amount: 5000 }, amount_base: ${amount} } }`;
  await withRig(usual, async (rig) => {
    expect((await rig.play(scenario(4600))).status).toBe('passed');
    expect((await rig.play(scenario(5000))).findings).toMatchObject([
      { rule: 'general/expectation-met' },
    ]);
  });
});
