import { randomUUID } from 'node:crypto';
import { createLocalJWKSet, jwtVerify } from 'jose';
import { describe, expect, test } from 'vitest';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';
import { atOnce, json, openWallet, settings } from './wallet-client.js';

const client = { grant_type: 'client_credentials', client_id: 'bm', client_secret: 'bm-secret' };

async function open(db?, more = {}) {
  const betmakers = { apiKey: 'key', clientId: 'bm', clientSecret: 'bm-secret', ...more };
  const wallet = await openWallet({ db, settings: { ...settings, betmakers } });
  const post = (path, body, headers: Record<string, string> = { 'X-API-Key': 'key' }) =>
    fetch(`${wallet.url}/betmakers/${path}`, {
      method: 'POST',
      headers,
      body: typeof body === 'string' ? body : JSON.stringify(body),
    }).then(json);
  const as = ({ id, token }) => ({
    ...wallet.player(id),
    token,
    send: (path, betId, amount, fields = {}, headers?) => {
      const ids = { transactionId: randomUUID(), betId, userId: id };
      return post(path, { ...ids, bonusFlag: false, amount, token, ...fields }, headers);
    },
  });
  const newPlayer = (currency = 'EUR') =>
    wallet.hook('POST', '/players', { currency, cash: '100', bonus: '20' }).then(json).then(as);
  return { url: wallet.url, post, as, newPlayer };
}

const success = { success: true };

describe.for(['SQLite', 'PostgreSQL'])('on %s', (engine) => {
  const it = engine === 'SQLite' ? test : testWith('PostgreSQL');
  const setUp = async () => open(engine === 'SQLite' ? undefined : await freshPostgres());

  it('holds a stake, releases what is not accepted, and pays winnings to cash', async () => {
    const player = await (await setUp()).newPlayer();
    const shared = { bonusFlag: true, transactionId: 't' };
    expect(await player.send('reserve', 'b', 1000, shared)).toEqual(success);
    expect(await player.balances()).toEqual({ cash: '100.00', bonus: '10.00' });
    await player.send('confirm', 'b', 600, shared);
    await player.send('settleBet', 'b', 1529, { bonusFlag: true });
    expect(await player.balances()).toEqual({ cash: '115.29', bonus: '14.00' });
  });

  it('returns no more than the stake that stands, however often it is asked', async () => {
    const player = await (await setUp()).newPlayer();
    await player.send('reserve', 'b', 1000);
    await player.send('confirm', 'b', 600);
    await player.send('credit', 'b', 100, { transactionType: 'betpartialrefund' });
    await atOnce(3, () => player.send('refundBet', 'b', 1000));
    expect((await player.send('settleBet', 'b', 5000)).code).toBe('BET_CLOSED');
    expect(await player.cash()).toBe('100.00');
  });

  it('lets one of several racing reserves have the funds', async () => {
    const player = await (await setUp()).newPlayer();
    const replies = await atOnce(5, (index) => player.send('reserve', `b${index}`, 10_000));
    expect(replies.filter((reply) => reply.success)).toHaveLength(1);
    expect(await player.cash()).toBe('0.00');
  });

  it("keeps players out of each other's bets and tokens", async () => {
    const wallet = await setUp();
    const [owner, other] = [await wallet.newPlayer(), await wallet.newPlayer()];
    await owner.send('reserve', 'b', 1000);
    await other.send('refundBet', 'b', 1000);
    for (const token of [owner.token, 'test-token', undefined]) {
      expect((await other.send('reserve', 'c', 100, { token })).code).toBe('BAD_TOKEN');
    }
    expect([await owner.cash(), await other.cash()]).toEqual(['90.00', '100.00']);
  });
});

test('bad input is refused in the documented shape, and moves nothing', async () => {
  const wallet = await open();
  const player = await wallet.newPlayer();
  const malformed = { code: 'MALFORMED', statusCode: 400, message: expect.any(String) };
  for (const amount of [-1, 1.5, '10', null, 1e40, { isLosslessNumber: true, value: ['1'] }]) {
    expect(await player.send('credit', 'b', amount)).toEqual(malformed);
  }
  for (const body of ['', '{', 'null', '['.repeat(100_000), 'x'.repeat(300_000)]) {
    expect(await wallet.post('credit', body)).toEqual(malformed);
  }
  expect(await player.cash()).toBe('100.00');
  const yen = await wallet.newPlayer('JPY');
  expect((await yen.send('reserve', 'b', 100)).code).toBe('WRONG_CURRENCY');
});

test('a bearer token works until it is altered, and an unset secret admits nobody', async () => {
  const wallet = await open();
  const player = wallet.as({ id: 'p_1', token: 'test-token' });
  const { access_token: token } = await wallet.post('auth/token', client);
  const reserve = (bearer) => player.send('reserve', 'b', 1, {}, { Authorization: bearer });
  expect((await reserve(`Bearer 9${token}`)).statusCode).toBe(401);
  expect(await reserve(`Bearer ${token}`)).toEqual(success);
  expect((await wallet.post('auth/token', { ...client, client_secret: 'x' })).statusCode).toBe(401);

  const keyOnly = await open(undefined, { clientId: undefined, clientSecret: undefined });
  const anonymous = { grant_type: 'client_credentials', client_secret: '' };
  expect((await keyOnly.post('auth/token', anonymous)).statusCode).toBe(401);
});

testWith('PostgreSQL')("wallets on one database honour each other's tokens and key", async () => {
  const db = await freshPostgres();
  const [first, second] = await atOnce(2, () => open(db, { jwtClientId: 'site' }));
  const [player, keySet] = await Promise.all([
    first.newPlayer(),
    fetch(`${second.url}/betmakers/.well-known/jwks.json`).then(json),
  ]);
  const { payload } = await jwtVerify(player.token, createLocalJWKSet(keySet));
  expect(payload).toMatchObject({ client_id: 'site', aud: player.id, username: player.id });

  const { access_token: token } = await first.post('auth/token', client);
  const headers = { Authorization: `Bearer ${token}` };
  expect(await second.as(player).send('reserve', 'b', 1, {}, headers)).toEqual(success);
});
