import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defects } from '../../src/wallet/defects/index.js';
import { atOnce, openWallet } from './wallet-client.js';

const statusOf = async (reply) => (await reply).status;
const balanceOf = async (reply) => (await reply).balance;
const signedWin = (player, headers) =>
  player.call('win', { amount: '5', transaction_id: 'w' }, headers);
const inRound = { round_id: 'round' };

/** Plays the steps on a player with 100 EUR, and gives the cash that is left. */
const cashAfter =
  (...steps) =>
  async (player, wallet) => {
    for (const step of steps) await step(player, wallet);
    return player.cash();
  };
const bet = (amount, id?, fields?) => (player) => player.bet(amount, id, fields);
const win = (amount, id?, fields?) => (player) => player.win(amount, id, fields);
const refund = (amount, parentId, id?) => (player) => player.refund(amount, parentId, id);
const together = (times, step) => (player) => atOnce(times, () => step(player));
const block = (player) => player.block();
/** Opens the connections first, so that the next calls leave together. */
const warmUp = together(10, (player) => player.call('balance'));

/** For each defect: a probe, what the reference wallet gives, and what the defect gives. */
const probes = {
  'sorted-by-locale': [cashAfter(bet('10')), '90.00', '100.00'],
  'bets-refused': [cashAfter(bet('10'), win('3')), '93.00', '103.00'],
  'bad-amount-breaks-account': [cashAfter(bet('abc'), bet('10')), '90.00', '100.00'],
  'refusal-in-own-shape': [async (player) => (await player.bet('101')).success, undefined, false],
  'values-trimmed': [cashAfter(bet('10', 'b', { round_id: 'r ' })), '90.00', '100.00'],
  'rollback-moves-nothing': [
    cashAfter(bet('10', 'b'), (player) => player.rollback('10', 'b')),
    '100.00',
    '90.00',
  ],
  'fails-from-thousand': [cashAfter(win('999.99'), win('1000')), '2099.99', '1099.99'],
  'remainder-carried-over': [cashAfter(win('0.30'), win('2'), win('0.50')), '102.80', '102.30'],
  'replay-applied': [cashAfter(bet('10', 'b'), bet('10', 'b')), '90.00', '80.00'],
  'refund-replay-applied': [
    cashAfter(bet('10', 'b'), refund('10', 'b', 'r'), refund('10', 'b', 'r')),
    '100.00',
    '110.00',
  ],
  'replay-race': [
    cashAfter(warmUp, together(10, bet('1', 'b'))),
    '99.00',
    expect.stringMatching(/^9[0-8]/),
  ],
  'replay-new-id': [
    async (player) =>
      (await player.bet('1', 'b')).transaction_id === (await player.bet('1', 'b')).transaction_id,
    true,
    false,
  ],
  'wrong-replay-answer': [
    (player) => player.bet('1', 'b').then(() => statusOf(player.bet('1', 'b'))),
    'RC_OK',
    'RC_ERROR_UNKNOWN',
  ],
  'guard-before-replay': [
    (player) => player.bet('100', 'b').then(() => statusOf(player.bet('100', 'b'))),
    'RC_OK',
    'RC_INSUFFICIENT_FUNDS',
  ],
  'key-collision': [cashAfter(bet('5', 'a', inRound), bet('5', 'b', inRound)), '90.00', '95.00'],
  'refund-keyed-on-parent': [
    cashAfter(bet('10', 'b'), refund('3', 'b'), refund('4', 'b')),
    '97.00',
    '93.00',
  ],
  'id-case-folded': [cashAfter(bet('5', 'b'), bet('5', 'B')), '90.00', '95.00'],
  'conflicting-replay': [cashAfter(bet('10', 'b'), bet('50', 'b')), '90.00', '40.00'],
  'split-commit': [
    async (player) => [
      await statusOf(player.send('win', { amount: '5', transaction_id: 'w' })),
      await balanceOf(player.win('5', 'w')),
    ],
    [200, '105.00'],
    [500, '100.00'],
  ],
  'lost-update': [
    cashAfter(warmUp, together(10, bet('1'))),
    '90.00',
    expect.stringMatching(/^9[1-9]/),
  ],
  'overdraft-race': [
    cashAfter(warmUp, together(10, bet('100'))),
    '0.00',
    expect.stringMatching(/^-/),
  ],
  'missed-deadline': [
    // A call that comes later is answered while the others are still waiting for the lock.
    async (player) => {
      await warmUp(player);
      const bets = Array.from({ length: 4 }, () => player.bet('1'));
      await Promise.race(bets);
      for (let calls = 0; calls < 3; calls++) await player.call('balance');
      const cash = await player.cash();
      await Promise.all(bets);
      return cash;
    },
    '96.00',
    expect.stringMatching(/^9[7-9]/),
  ],
  'phantom-refund': [cashAfter(bet('101', 'b'), refund('101', 'b')), '100.00', '201.00'],
  'forgotten-reversal': [cashAfter(refund('10', 'b'), bet('10', 'b')), '100.00', '90.00'],
  'double-reversal': [
    cashAfter(bet('10', 'b'), refund('10', 'b'), refund('10', 'b')),
    '100.00',
    '110.00',
  ],
  'wrong-reversal': [cashAfter(win('10', 'w'), refund('10', 'w')), '100.00', '120.00'],
  'clawback-lost': [cashAfter(win('50', 'w'), bet('140'), refund('50', 'w')), '-40.00', '0.00'],
  'final-state-reopened': [
    cashAfter(bet('10', 'b'), refund('10', 'b'), bet('10', 'b')),
    '100.00',
    '90.00',
  ],
  'foreign-bet-refunded': [
    cashAfter((_player, wallet) => wallet.player('p_1').bet('10', 'b'), refund('10', 'b')),
    '100.00',
    '110.00',
  ],
  'settlement-blocked': [cashAfter(bet('10'), block, win('20')), '110.00', '90.00'],
  'stake-not-blocked': [cashAfter(block, bet('10')), '100.00', '90.00'],
  'overdraft-allowed': [cashAfter(bet('100.01')), '100.00', '-0.01'],
  'rigid-round': [cashAfter(bet('1', 'a', inRound), bet('2', 'b', inRound)), '97.00', '99.00'],
  'win-needs-bet': [cashAfter(win('5')), '105.00', '100.00'],
  'wrong-owner': [cashAfter(bet('10', 'b', { currency: 'USD' })), '100.00', '90.00'],
  'unknown-player-accepted': [
    (_player, wallet) => statusOf(wallet.player('nobody').win('1')),
    'RC_PLAYER_NOT_FOUND',
    'RC_OK',
  ],
  'zero-refused': [(player) => statusOf(player.bet('0')), 'RC_OK', 'RC_INVALID_AMOUNT'],
  'zero-win-refused': [(player) => statusOf(player.win('0.00')), 'RC_OK', 'RC_INVALID_AMOUNT'],
  'bad-amount-accepted': [cashAfter(bet('-10')), '100.00', '110.00'],
  'float-error': [cashAfter(bet('0.29')), '99.71', '99.72'],
  'wrong-scale': [
    (_player, wallet) => balanceOf(wallet.player('p_kwd', 'KWD').bet('1.005')),
    '998.995',
    '999.000',
  ],
  overflow: [cashAfter(win('63727092.34')), '63727192.34', '21474836.47'],
  'number-notation': [
    (_player, wallet) => balanceOf(wallet.player('p_btc', 'BTC').bet('999.99999999')),
    '0.00000001',
    '1e-8',
  ],
  'thousands-separators': [
    (player) => balanceOf(player.win('1234467.89')),
    '1234567.89',
    '1,234,567.89',
  ],
  'fails-open': [
    cashAfter((player) => signedWin(player, { 'X-Sign': '0'.repeat(40) })),
    '100.00',
    '105.00',
  ],
  'unsigned-accepted': [
    cashAfter((player) => signedWin(player, { 'X-Sign': '' })),
    '100.00',
    '105.00',
  ],
  'no-freshness': [
    cashAfter((player) => signedWin(player, { 'X-Timestamp': '1' })),
    '100.00',
    '105.00',
  ],
  'verifier-crash': [
    async (player) => [
      await statusOf(player.send('balance', {}, { 'X-Sign': 'abc' })),
      await statusOf(player.call('balance')),
    ],
    [200, 'RC_OK'],
    [500, 'RC_OK'],
  ],
  'canonical-mismatch': [cashAfter(bet('10', 'a b')), '90.00', '100.00'],
  'verifies-altered-data': [cashAfter(bet('10', 'b', { novelty: '1' })), '90.00', '100.00'],
  'reversal-uncapped': [cashAfter(bet('1', 'b'), refund('50', 'b')), '100.00', '149.00'],
  'refund-capped-at-stake': [
    cashAfter(bet('2', 'b'), refund('1', 'b'), refund('2', 'b')),
    '100.00',
    '101.00',
  ],
  'idle-refund-undone': [
    cashAfter(refund('10', 'unknown', 'r'), (player) => player.rollback('10', 'r')),
    '100.00',
    '90.00',
  ],
  'refund-fraction-dropped': [cashAfter(bet('0.50', 'b'), refund('0.50', 'b')), '100.00', '99.50'],
  'reversal-currency-unchecked': [
    cashAfter(bet('10', 'b'), (player) =>
      player.call('refund', {
        amount: '10',
        currency: 'JPY',
        transaction_id: 'r',
        parent_transaction_id: 'b',
      }),
    ),
    '90.00',
    '100.00',
  ],
  'non-number-as-zero': [(player) => statusOf(player.bet('abc')), 'RC_INVALID_AMOUNT', 'RC_OK'],
  'forgery-remembered': [
    cashAfter((player) => signedWin(player, { 'X-Sign': '0' }), win('5', 'w')),
    '105.00',
    '100.00',
  ],
  'repeat-unverified': [
    async (player) => {
      await player.win('5', 'w');
      return statusOf(signedWin(player, { 'X-Sign': '0' }));
    },
    'RC_INVALID_REQUEST',
    'RC_OK',
  ],
  'open-win-replayed': [
    cashAfter(win('5', 'w', { finished: 'false' }), win('5', 'w', { finished: 'false' })),
    '105.00',
    '110.00',
  ],
  'ids-as-numbers': [
    cashAfter(bet('1', '9007199254740992'), bet('1', '9007199254740993')),
    '98.00',
    '99.00',
  ],
  'amount-reserialised': [cashAfter(bet('10.50')), '89.50', '100.00'],
  'brittle-parsing': [cashAfter(bet('10', 'b', { novelty: '1' })), '90.00', '100.00'],
  'wrong-reply': [(player) => balanceOf(player.bet('10')), '90.00', '100.00'],
  'balance-as-number': [(player) => balanceOf(player.bet('10')), '90.00', 90],
  'wallet-id-missing': [
    async (player) => typeof (await player.bet('10')).transaction_id,
    'string',
    'undefined',
  ],
  'refusal-as-http-error': [
    (player) => statusOf(player.send('bet', { amount: '101', transaction_id: 'b' })),
    200,
    400,
  ],
  'unknown-status-code': [
    (player) => statusOf(player.bet('101')),
    'RC_INSUFFICIENT_FUNDS',
    'RC_NOT_ENOUGH_MONEY',
  ],
};

async function observe(probe, defect?) {
  const wallet = await openWallet({ defect });
  return probe(await wallet.newPlayer(), wallet);
}

const names = defects
  .filter((defect) => defect.providers.includes('softbet'))
  .map(({ name }) => name);

// These need a restart, a hang-up or a second product, and are shown by their scenarios.
const beyondOneClient = ['ids-in-memory', 'claim-never-released', 'stale-balance'];

test.for(names.filter((name) => !beyondOneClient.includes(name)))(
  '%s shows its bug, which the reference wallet does not have',
  async (name) => {
    const [probe, right, wrong] = probes[name];
    expect(await observe(probe)).toEqual(right);
    expect(await observe(probe, name)).toEqual(wrong);
  },
);

test.for(
  names.filter((name) => !['split-commit', 'sorted-by-locale', 'bets-refused'].includes(name)),
)('%s books a plain round rightly', async (name) => {
  const round = cashAfter(
    bet('10', 'a', inRound),
    win('25', 'b', inRound),
    bet('5', 'c'),
    refund('5', 'c'),
  );
  expect(await observe(round, name)).toBe('115.00');
});

test.for(['replay-race', 'lost-update', 'overdraft-race'])(
  '%s is hidden while calls do not overlap',
  async (name) => {
    expect(
      await observe(cashAfter(bet('60', 'b'), bet('60', 'b'), bet('60'), win('1')), name),
    ).toBe('41.00');
  },
);

test('missed-deadline drops the calls that still wait when it is closed, without a word', async () => {
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => logged.mockRestore());
  const wallet = await openWallet({ defect: 'missed-deadline' });
  const player = await wallet.newPlayer();
  await warmUp(player);
  const bets = Array.from({ length: 10 }, () => statusOf(player.bet('1')).catch(() => 'dropped'));
  await Promise.race(bets);
  await wallet.close();
  expect(new Set(await Promise.all(bets))).toEqual(new Set(['RC_OK', 'dropped']));
  // Long enough for each of them to have tried the lock again.
  await sleep(1000);
  expect(logged.mock.calls).toEqual([]);
});

test('an unknown defect or variation is refused with the names to choose from', async () => {
  await expect(openWallet({ defect: 'typo' })).rejects.toThrow(/no defect "typo".*lost-update/);
  await expect(openWallet({ variation: 'typo' })).rejects.toThrow(/no variation "typo".*lenient/);
});
