import { expect, test } from 'vitest';
import { playSuite } from '../support/play-suite.js';

async function titlesOf(defect, providers: string[], scenarios: string[], hooks = true) {
  const ids = scenarios.map((name) => `${providers[0]!}/${name}`);
  const { problems } = await playSuite({ providers, defect, hooks }, ids);
  return problems.map(({ title }) => title);
}

test.for([
  [
    'amount-reserialised',
    'slotegrator',
    ['bet-and-win', 'refund-of-unknown-bet', 'self-validate'],
    /turned into a number/,
  ],
  [
    'fails-from-thousand',
    'slotegrator',
    ['reversed-amounts/thousands', 'reversed-currencies/jpy'],
    /from 1,000 up/,
  ],
  ['rare-type-refused', 'slotegrator', ['every-type-reversed', 'lock-on-any-bet'], /type/],
  ['rare-type-refused', 'betmakers', ['payout-sizes/awkward', 'foreign-bets/debit'], /type/],
  ['wrong-replay-answer', 'softbet', ['rollback-copies-at-once'], /not answered as a repeat/],
  ['rollback-whole-round', 'slotegrator', ['rollback', 'large-balance'], /does not undo/],
  ['ids-as-numbers', 'slotegrator', ['numeric-ids'], /reads as a number/],
  ['ids-as-numbers', 'betmakers', ['similar-ids'], /only a few digits/],
  ['open-win-replayed', 'slotegrator', ['self-validate'], /leaves its round open/],
  ['resettlement', 'betmakers', ['resettlement', 'similar-ids'], /corrected result/],
  ['hold-leaked', 'betmakers', ['rejected-bet', 'shared-transaction-id'], /does not undo/],
] as const)('%s is one problem at %s', async ([defect, provider, scenarios, title]) => {
  expect(await titlesOf(defect, [provider], [...scenarios])).toEqual([
    expect.stringMatching(title),
  ]);
});

test('a debt that probing cannot see is put down to the repeat that caused it', async () => {
  const scenarios = ['duplicate-calls', 'repeat-on-empty-balance'];
  expect(await titlesOf('replay-applied', ['betmakers'], scenarios, false)).toEqual([
    expect.stringContaining('delivered again'),
  ]);
});

test('a trial that the wallet takes is a bet that it may report to UCRM', async () => {
  const { problems } = await playSuite(
    { providers: ['slotegrator', 'ucrm'], defect: 'values-trimmed' },
    ['slotegrator/signed-text'],
  );
  expect(problems.map(({ provider }) => provider)).toEqual(['slotegrator']);
});

test('a missing webhook does not hide what follows from its step', async () => {
  const { problems } = await playSuite(
    {
      providers: ['ucrm', 'softbet'],
      defect: ['webhook-not-sent', 'cancel-ids-unchecked'],
      config: { ucrm: { webhookWaitMs: 1000 } },
    },
    ['ucrm/cancel', 'ucrm/cancel-mismatch/grant-id'],
  );
  expect(problems.map(({ rules, level }) => [level, ...rules]).sort()).toEqual([
    ['should', 'ucrm/cancel-ids-matched'],
    ['should', 'ucrm/webhook-sent'],
  ]);
});

test("a wrong event is one problem, however other providers' scenarios read it", async () => {
  const { problems } = await playSuite({
    providers: ['ucrm', 'softbet'],
    defect: 'events-swapped',
  });
  expect(problems.map(({ kind }) => kind)).toEqual(['swapped']);
});
