import { expect, test } from 'vitest';
import { openWallet } from './wallet-client.js';

async function setUp(variation, ...funds: string[]) {
  const wallet = await openWallet({ variation });
  return { wallet, player: await wallet.newPlayer(...funds) };
}

test('first-balance replays its first answer, and acknowledges an overtaken bet', async () => {
  const { player } = await setUp('first-balance');
  const first = await player.bet('10', 'b');
  expect((await player.bet('0.50')).balance).toBe('89.5');
  expect(await player.bet('10', 'b')).toEqual({ ...first, balance: '90' });
  expect((await player.refund('5', 'late')).status).toBe('RC_TRANSACTION_DOES_NOT_EXIST');
  expect(await player.bet('5', 'late')).toMatchObject({ status: 'RC_OK', balance: '89.5' });
});

test.for([
  ['cautious', 'RC_TRANSACTION_ALREADY_EXISTS'],
  ['lenient', 'RC_ERROR_DUPLICATE_TRANSACTION'],
])('%s answers a repeat and a second reversal with %s', async ([variation, status]) => {
  const { player } = await setUp(variation);
  await player.bet('10', 'b');
  expect(await player.bet('10', 'b')).toEqual({ status });
  expect((await player.refund('10', 'b')).status).toBe('RC_OK');
  expect(await player.rollback('10', 'b')).toEqual({ status });
  expect(await player.cash()).toBe('100.00');
});

test('cautious refuses to take back a spent win, or to pay above a parent', async () => {
  const { player } = await setUp('cautious');
  await player.win('50', 'w');
  expect((await player.bet('140', 'b')).balance).toBe('10.00000000');
  expect((await player.rollback('50', 'w')).status).toBe('RC_INSUFFICIENT_FUNDS');
  expect((await player.refund('141', 'b')).status).toBe('RC_INVALID_AMOUNT');
  expect(await player.cash()).toBe('10.00');
});

test('lenient ignores expiry, and reports cash only', async () => {
  const { player } = await setUp('lenient', '100', 'EUR', '30');
  await player.bet('0');
  await player.expireSessions();
  expect(await player.bet('10', 'b')).toMatchObject({ balance: '90.00', error_description: null });
});

test.for([
  ['first-balance', 401],
  ['cautious', 403],
  ['lenient', 200],
  ['stake-limit', 400],
  ['one-currency', 200],
])('%s refuses a wrong signature with HTTP %i', async ([variation, status]) => {
  const { player } = await setUp(variation);
  const fields = { amount: '1', transaction_id: 'w' };
  expect((await player.send('win', fields, { 'X-Sign': 'wrong' })).status).toBe(status);
  expect(await player.cash()).toBe('100.00');
});

test('stake-limit refuses a stake above 50', async () => {
  const { player } = await setUp('stake-limit');
  expect((await player.bet('50.01')).status).toBe('RC_BET_LIMIT_EXCEEDED');
  expect((await player.bet('50')).status).toBe('RC_OK');
});

test('one-currency offers EUR only', async () => {
  const { wallet } = await setUp('one-currency');
  const yen = { currency: 'JPY', cash: '1', bonus: '0' };
  expect((await wallet.hook('POST', '/players', yen)).status).toBe(422);
  expect((await wallet.player('p_jpy', 'JPY').bet('1')).status).toBe('RC_CURRENCY_NOT_SUPPORTED');
});

test('required-hooks-only says that the other hooks are absent', async () => {
  const { wallet, player } = await setUp('required-hooks-only');
  const launch = { provider: 'softbet', gameUuid: 'g' };
  expect((await wallet.hook('POST', `/players/${player.id}/launch`, launch)).status).toBe(501);
  expect([(await player.block()).status, (await player.expireSessions()).status]).toEqual([
    404, 404,
  ]);
});

test('own-sessions-only refuses a session that it did not launch', async () => {
  const { wallet, player } = await setUp('own-sessions-only');
  expect((await player.bet('1')).status).toBe('RC_SESSION_NOT_FOUND');
  expect((await player.call('balance')).status).toBe('RC_SESSION_NOT_FOUND');
  expect((await wallet.player('nobody').bet('1')).status).toBe('RC_PLAYER_NOT_FOUND');
});
