import { expect, test } from 'vitest';
import { contradictionsOf } from '../../src/wallet/defects/contradictions.js';
import { defects } from '../../src/wallet/defects/index.js';
import { playSuite, rulesBroken } from '../support/play-suite.js';
import type { Catches } from '../support/test-defects.js';
import { openWallet } from './wallet-client.js';

async function playerOf(...defect: string[]) {
  return (await openWallet({ defect })).newPlayer();
}

test('defects in the form of a reply all show in it, in whichever order they are named', async () => {
  const names = ['thousands-separators', 'wallet-id-missing', 'balance-as-number'];
  for (const defect of [names, names.toReversed()]) {
    const player = await playerOf(...defect);
    expect(await player.bet('10')).toEqual({ status: 'RC_OK', balance: 90, currency: 'EUR' });
    expect((await player.win('1000')).balance).toBe('1,090.00');
  }
});

test('a refusal can have both a wrong code and a wrong HTTP status', async () => {
  const player = await playerOf('unknown-status-code', 'refusal-as-http-error');
  const reply = await player.send('bet', { amount: '101', transaction_id: 'b' });
  expect([reply.status, await reply.json()]).toMatchObject([
    400,
    { status: 'RC_NOT_ENOUGH_MONEY' },
  ]);
});

test('a reply that is labelled as text keeps the other faults of its form', async () => {
  const defect = ['reply-as-text', 'wallet-id-missing', 'balance-as-string'];
  const report = await playSuite({ providers: ['slotegrator'], defect }, [
    'slotegrator/bet-and-win',
  ]);
  const { response } = report.scenarios[0]!.journal.find(({ operation }) => operation === 'bet')!;
  expect(response!.headers['content-type']).toMatch(/^text/);
  expect(JSON.parse(response!.body)).toEqual({ balance: expect.any(String) });
});

test('a refund of an unknown bet can be both paid and forgotten', async () => {
  const player = await playerOf('phantom-refund', 'forgotten-reversal');
  expect((await player.refund('10', 'b')).balance).toBe('110.00');
  expect((await player.bet('10', 'b')).balance).toBe('100.00');
});

test('a verifier can crash on one forgery and accept another', async () => {
  const player = await playerOf('verifier-crash', 'fails-open', 'unsigned-accepted');
  const signed = (signature) => player.send('balance', {}, { 'X-Sign': signature });
  expect((await signed('abc')).status).toBe(500);
  expect(await (await signed('0'.repeat(40))).json()).toMatchObject({ status: 'RC_OK' });
});

test('in a rigid round, an equal bet is still taken for a repeat', async () => {
  const player = await playerOf('rigid-round', 'key-collision');
  const bet = (amount, id) => player.bet(amount, id, { round_id: 'round' });
  await bet('5', 'a');
  expect(await bet('5', 'b')).toMatchObject({ status: 'RC_OK', balance: '95.00' });
  expect((await bet('6', 'c')).status).not.toBe('RC_OK');
});

// By defect: a scenario that shows it, and the rule that it breaks there.
test.for<[string, Catches]>([
  [
    'slotegrator',
    {
      'list-sorted-flat': ['rollback-long-list', 'long-list-accepted'],
      'tilde-unescaped': ['signed-tilde', 'any-text-accepted'],
    },
  ],
  [
    'slotegrator',
    {
      'tilde-unescaped': ['signed-tilde', 'any-text-accepted'],
      'amount-reserialised': ['trailing-zeros', 'valid-call-accepted'],
    },
  ],
  [
    'softbet',
    {
      'overdraft-race': ['overdraft-race', 'parallel-bets-covered'],
      'stake-not-blocked': ['locked-player', 'locked-player-refused'],
    },
  ],
  [
    'slotegrator',
    {
      'no-freshness': ['stale-calls', 'stale-call-refused'],
      'wide-timestamp-window': ['timestamp-window', 'stale-call-refused'],
    },
  ],
  [
    'betmakers',
    {
      'hold-accounting': ['partial-acceptance', 'stake-charged-once'],
      'forgotten-reversal': ['failed-confirm', 'late-call-cancelled'],
    },
  ],
  [
    'betmakers',
    {
      overflow: ['large-payout', 'winnings-paid'],
      'winnings-to-bonus': ['bonus-bet', 'bonus-flag-followed'],
    },
  ],
  [
    'betmakers',
    {
      'conflicting-replay': ['reused-id', 'reused-id-moves-nothing'],
      'id-shared-across-calls': ['shared-transaction-id', 'shared-id-accepted'],
    },
  ],
])('defects of the same part are each caught: %s %j', async ([provider, catches]) => {
  const setup = { providers: [provider], defect: Object.keys(catches) };
  for (const [scenario, rule] of Object.values(catches)) {
    const report = await playSuite(setup, [`${provider}/${scenario}`]);
    expect(rulesBroken(report)).toContain(`${provider}/${rule}`);
  }
});

test('defects that cannot both be true are refused, with the reason', async () => {
  await expect(playerOf('tilde-unescaped', 'overflow', 'fails-open')).rejects.toThrow(
    'the defects tilde-unescaped and fails-open contradict each other: one accepts every signature',
  );
});

test('every contradiction is between defects that exist', () => {
  const names = defects.map(({ name }) => name);
  const named = names.flatMap((name) => [...contradictionsOf(name).keys()]);
  expect(names).toEqual(expect.arrayContaining(named));
});
