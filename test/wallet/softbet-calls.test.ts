import { describe, expect, test } from 'vitest';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';
import { atOnce, json, openWallet } from './wallet-client.js';

describe.for(['SQLite', 'PostgreSQL'])('on %s', (engine) => {
  const it = engine === 'SQLite' ? test : testWith('PostgreSQL');

  async function setUp(...funds: string[]) {
    const wallet = await openWallet({
      db: engine === 'SQLite' ? undefined : await freshPostgres(),
    });
    return { wallet, player: await wallet.newPlayer(...funds) };
  }

  it('debits bets, credits wins and reports the balance', async () => {
    const { player } = await setUp();
    expect(await player.bet('1.50')).toEqual({
      status: 'RC_OK',
      balance: '98.50',
      currency: 'EUR',
      transaction_id: expect.any(String),
    });
    expect((await player.win('0.0125')).balance).toBe('98.5125');
    expect(await player.call('balance')).toMatchObject({ status: 'RC_OK', balance: '98.5125' });
  });

  it('answers a repeat with the same id and no movement, before any guard', async () => {
    const { player } = await setUp();
    const first = await player.bet('100', 'b');
    await player.block();
    await player.expireSessions();
    expect(await player.bet('100.00', 'b')).toEqual(first);
    const refund = await player.refund('40', 'b', 'r');
    expect(await player.refund('40', 'b', 'r')).toEqual(refund);
    expect(await player.cash()).toBe('40.00');
  });

  it('moves nothing for an id that is reused with other content', async () => {
    const { wallet, player } = await setUp();
    const other = await wallet.newPlayer();
    await player.bet('10', 't');
    expect((await player.bet('50', 't')).status).toBe('RC_INVALID_REQUEST');
    expect((await other.bet('10', 't')).status).toBe('RC_INVALID_REQUEST');
    expect([await player.cash(), await other.cash()]).toEqual(['90.00', '100.00']);
  });

  it('tells nearly equal ids apart', async () => {
    const { player } = await setUp();
    for (const id of ['a', 'A', 'a ', '1', '01', '1.0', 'é', 'e']) await player.bet('1', id);
    expect(await player.cash()).toBe('92.00');
  });

  it('refuses what it must, with the fitting code', async () => {
    const { wallet, player } = await setUp();
    const replies = [
      await player.bet('100.01'),
      await player.bet('-1'),
      await player.win('abc'),
      await player.win('1', 'usd', { currency: 'USD' }),
      await wallet.player('nobody').bet('1'),
      await player.bet('1', 'nul\0'),
      await player.call('tip'),
      await player.call('refund', { amount: '1', transaction_id: 'r' }),
      await player.bet('1', 'large', { padding: 'x'.repeat(300_000) }),
    ];
    expect(replies.map((reply) => reply.status)).toEqual([
      'RC_INSUFFICIENT_FUNDS',
      'RC_INVALID_AMOUNT',
      'RC_INVALID_AMOUNT',
      'RC_INVALID_CURRENCY',
      'RC_PLAYER_NOT_FOUND',
      ...Array(4).fill('RC_INVALID_REQUEST'),
    ]);
    expect(await player.cash()).toBe('100.00');
  });

  it('gives a stake back once, in parts or whole, by either route', async () => {
    const { player } = await setUp();
    await player.bet('10', 'b');
    expect((await player.refund('3', 'b')).balance).toBe('93.00');
    expect((await player.refund('3', 'b')).balance).toBe('96.00');
    expect((await player.rollback('10', 'b')).balance).toBe('100.00');
    expect(await player.refund('10', 'b')).toMatchObject({ status: 'RC_OK', balance: '100.00' });
    expect((await player.bet('10', 'b')).balance).toBe('100.00');
  });

  it('pays nothing for a bet that is unknown, refused or another player’s', async () => {
    const { wallet, player } = await setUp();
    const other = await wallet.newPlayer();
    await other.bet('10', 'theirs');
    await player.bet('101', 'refused');
    for (const parent of ['unknown', 'refused', 'theirs']) {
      expect(await player.refund('10', parent)).toMatchObject({
        status: 'RC_OK',
        balance: '100.00',
      });
    }
    expect((await other.refund('10', 'theirs')).balance).toBe('100.00');
  });

  it('moves nothing for a bet or win that its reversal overtook', async () => {
    const { player } = await setUp();
    await player.refund('10', 'b');
    await player.rollback('20', 'w');
    expect((await player.bet('10', 'b')).status).toBe('RC_OPERATION_NOT_ALLOWED');
    expect((await player.win('20', 'w')).status).toBe('RC_OK');
    expect((await player.rollback('20', 'w')).balance).toBe('100.00');
  });

  it('takes back a spent win, and still accepts zero amounts', async () => {
    const { player } = await setUp('0');
    await player.win('50', 'w');
    await player.bet('50');
    expect((await player.rollback('50', 'w')).balance).toBe('-50.00');
    expect(await player.bet('0')).toMatchObject({ status: 'RC_OK', balance: '-50.00' });
    expect(await player.win('0.00')).toMatchObject({ status: 'RC_OK', balance: '-50.00' });
  });

  it.for([
    ['block', 'RC_PLAYER_LOCKED'],
    ['expireSessions', 'RC_SESSION_EXPIRED'],
  ] as const)('refuses only new stakes after %s', async ([hook, code]) => {
    const { player } = await setUp();
    await player.bet('10', 'b');
    await player[hook]();
    expect((await player.bet('1')).status).toBe(code);
    expect((await player.bet('0')).status).toBe('RC_OK');
    expect((await player.win('5')).balance).toBe('95.00');
    expect((await player.refund('10', 'b')).balance).toBe('105.00');
  });

  it('stakes cash before bonus money, and returns each to where it came from', async () => {
    const { player } = await setUp('10', 'EUR', '20');
    expect((await player.bet('25', 'b')).balance).toBe('5.00');
    expect(await player.balances()).toEqual({ cash: '0.00', bonus: '5.00' });
    await player.refund('20', 'b');
    expect(await player.balances()).toEqual({ cash: '5.00', bonus: '20.00' });
  });

  it('keeps amounts exact at every scale and size', async () => {
    const { wallet, player } = await setUp('0', 'BTC');
    expect((await player.win('0.00000001')).balance).toBe('0.00000001');
    expect((await player.win('99999999999999999999')).balance).toBe(
      '99999999999999999999.00000001',
    );
    expect((await wallet.player('p_jpy', 'JPY').bet('1')).balance).toBe('99999');
    expect((await wallet.player('p_kwd', 'KWD').bet('0.001')).balance).toBe('999.999');
  });

  it('stays right when calls overlap', async () => {
    const { player } = await setUp();
    const copies = await atOnce(10, () => player.bet('10', 'same'));
    expect(new Set(copies.map((reply) => reply.transaction_id)).size).toBe(1);
    await atOnce(20, () => player.bet('1'));
    await atOnce(5, () => player.bet('70'));
    await atOnce(5, () => player.refund('10', 'same'));
    expect(await player.cash()).toBe('10.00');
  });

  it('accepts any signed text and unknown fields', async () => {
    const { player } = await setUp();
    const fields = { round_id: "a b+c~*!'() Zoë Игрок 🎰", 'extra[0]': '', ['__proto__']: 'x' };
    expect((await player.bet('10.50', 'b', fields)).balance).toBe('89.50');
  });

  it('refuses a call that is not freshly signed with its key', async () => {
    const { player } = await setUp();
    const now = Math.floor(Date.now() / 1000);
    for (const headers of [
      ...['', 'abc', '0'.repeat(40), 'é'.repeat(40)].map((value) => ({ 'X-Sign': value })),
      ...[now - 3600, now + 3600, 'soon'].map((value) => ({ 'X-Timestamp': String(value) })),
      { 'X-API-Key': 'bc_live_ffffffff' },
    ]) {
      const response = await player.send('win', { amount: '1', transaction_id: 'w' }, headers);
      expect([response.status, (await json(response)).status]).toEqual([200, 'RC_INVALID_REQUEST']);
    }
    expect(await player.cash()).toBe('100.00');
  });
});
