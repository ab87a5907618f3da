import { describe, expect, test } from 'vitest';
import { betmakers } from '../../simulators/betmakers/index.js';
import { parseInput } from '../../src/core/input/parse-input.js';
import { freePlay } from '../../src/core/provider/play.js';
import { findingsOf, playSuite, withRig } from '../support/play-suite.js';
import { openBetMakers, withApiKey } from './client.js';
import { stubOperator } from './stub-wallet.js';

const providers = ['betmakers'];

async function play(setup, name: string) {
  return (await playSuite({ providers, ...setup }, [`betmakers/${name}`])).scenarios[0]!;
}

/** Each distinct finding, as its rule's name and its kind. */
function blamed({ journal }) {
  const findings = journal.flatMap((entry) => entry.findings);
  return [
    ...new Set(findings.map(({ rule, kind = '' }) => `${rule.split('/')[1]} ${kind}`.trim())),
  ];
}

describe('a refused call is blamed on the trait that a trial shows', () => {
  test.for([
    ['rare-type-refused', 'resettlement', 'type-deductbetwin'],
    ['legs-capped', 'long-multi', 'many-legs'],
    ['small-credit-refused', 'payout-sizes/cent', 'small-amount'],
    ['thousands-refused', 'payout-sizes/thousands', 'thousands-separator'],
    ['large-credit-refused', 'payout-sizes/beyond-32-bits', 'overflow'],
  ] as const)('%s', async ([defect, scenario, kind]) => {
    expect(blamed(await play({ defect }, scenario))).toEqual([`valid-call-accepted ${kind}`]);
  });

  test('and not on an unknown field that it happens to have; the trials cost nothing', () =>
    withRig({ providers, defect: 'partial-confirm-refused' }, async (rig) => {
      const result = await rig.play(`
provider: betmakers
steps:
  - place: { amount: 10.00, accept: 6.00, extra: { channel: web } }`);
      expect(blamed(result)).toEqual(['valid-call-accepted partial-confirm']);
      expect(result.journal.findLast(({ balances }) => balances)!.balances!.cash).toBe('100.00');
    }));

  test('a call that fails without a forged copy too is not blamed on the copy', async () => {
    const result = await play({ defect: 'hold-leaked' }, 'wrong-credentials');
    expect(blamed(result)).toEqual(['stake-refunded not-moved']);
  });
});

test.for([
  ['hold-leaked', 'not-moved'],
  ['refund-fraction-dropped', 'fraction-dropped'],
] as const)(
  '%s is one problem, though small and large refunds show it differently',
  async ([defect, kind]) => {
    const ids = ['below-one', 'small-parts'].map((row) => `betmakers/stake-sizes/${row}`);
    const { problems } = await playSuite({ providers, defect }, ids);
    expect(problems.map((problem) => problem.kind)).toEqual([kind]);
  },
);

test('a win limit with no code is said to be a limit or a bug, and is a bug within maxWin', async () => {
  const variation = 'sports-limits-unnamed';
  expect(await play({ variation }, 'large-payout')).toMatchObject({
    status: 'skipped',
    reason: expect.stringContaining('either a win limit or a bug'),
  });
  const within = await play({ variation, config: { maxWin: '9000' } }, 'payout-sizes/thousands');
  expect(blamed(within)).toEqual(['valid-call-accepted large-amount']);
});

test("a wallet that checks a debit's flag against its bet is only warned, and not with the setting", async () => {
  const defect = 'debit-flag-checked';
  expect((await play({ defect }, 'bonus-bet')).status).toBe('warned');
  const config = { betmakers: { debitKeepsBonusFlag: true } };
  expect((await play({ defect, config }, 'bonus-bet')).status).toBe('passed');
});

describe('a reply in the wrong form is one finding, and the scenario goes on from its meaning', () => {
  test.for([
    ['success-as-text', 'won-and-lost', 'reply-valid success-shape'],
    ['refusal-shapeless', 'insufficient-funds', 'reply-valid refusal-shape'],
    ['token-under-other-key', 'client-credentials', 'token-issued token-shape'],
  ] as const)('%s', async ([defect, scenario, finding]) => {
    const [broken, correct] = [await play({ defect }, scenario), await play({}, scenario)];
    expect(blamed(broken)).toEqual([finding]);
    const calls = ({ journal }) =>
      journal.flatMap(({ request, operation }) => (request ? operation : []));
    expect(calls(broken)).toEqual(calls(correct));
  });

  test.for([
    [200, { ok: true }, 'accepted'],
    [204, '', 'accepted'],
    [200, { message: 'Done', code: 'OK', statusCode: 200 }, 'accepted'],
    [200, 'Notice: undefined index {"success":true}', 'accepted'],
    [200, { success: false, error: 'INSUFFICIENT_FUNDS' }, 'refused'],
    [200, { error: { code: 'NO_FUNDS' } }, 'refused'],
    [402, 'Payment Required', 'refused'],
    [200, { message: 'Hello' }, 'failed'],
    [500, { error: 'boom' }, 'failed'],
  ] as const)('HTTP %i with %j means %s', async ([status, body, outcome]) => {
    const { walletOrigin } = await stubOperator(() => [status, body]);
    const { sandbox } = await openBetMakers(withApiKey, { walletOrigin });
    const scope = await sandbox.openScope();
    const reserve = betmakers.actions.find(({ name }) => name === 'reserve')!;
    const player = { id: 'p_1', currency: 'EUR' };
    const result = await reserve.run(
      parseInput(reserve.params, { amount: '1' }),
      freePlay(scope, player),
    );
    expect(result.outcome).toBe(outcome);
    const findings = (await scope.close()).flatMap((entry) => entry.findings);
    expect(findings.map(({ rule }) => rule)).toEqual(['betmakers/reply-valid']);
  });
});

test('a balance is set with no amount of zero', async () => {
  const players = [{ id: 'p_1', currency: 'EUR', token: 'test-token' }];
  const setup = { providers, hooks: false, defect: 'zero-refused', config: { players } };
  const report = await playSuite(setup, ['betmakers/repeat-on-empty-balance']);
  expect([...findingsOf(report), ...report.notices, report.summary.passed]).toEqual([1]);
  const bodies = report.scenarios[0]!.journal.map(({ request }) => request?.body);
  expect(bodies.join()).not.toContain('"amount":0');
});
