import { expect, test } from 'vitest';
import { launch, openSoftBet } from '../client.js';

const nextKey = { apiKey: `bc_live_ffff0000_${'N'.repeat(32)}`, secret: 'bs_live_the_next_one' };
const secondsFromNow = (seconds) => String(Math.floor(Date.now() / 1000) + seconds);

test.each([
  ['X-API-Key', undefined, 'missing_api_key', /X-API-Key is missing/],
  ['X-API-Key', 'bc_live_0a1b2c3d', 'bad_api_key_format', /8 hex digits/],
  ['X-API-Key', nextKey.apiKey, 'api_key_revoked', /not in force/],
  [
    'X-Timestamp',
    -301,
    'hmac_stale_timestamp',
    /30\d s behind.* 300 s of our time, which is \d{10}/,
  ],
  ['X-Timestamp', 400, 'hmac_stale_timestamp', /\d s ahead/],
  ['X-Timestamp', `${Date.now()}`, 'hmac_stale_timestamp', /in milliseconds/],
  ['X-Timestamp', undefined, 'hmac_stale_timestamp', /X-Timestamp is missing/],
  ['X-Nonce', '1234567', 'hmac_bad_sign', /8 to 32 characters, not 7/],
  ['X-Nonce', 'n'.repeat(33), 'hmac_bad_sign', /not 33/],
  ['X-Nonce', undefined, 'hmac_bad_sign', /X-Nonce is missing/],
  ['X-Sign', undefined, 'hmac_bad_sign', /X-Sign is missing/],
  ['X-Sign', 'ab', 'hmac_bad_sign', /does not match/],
])('a call whose %s is %s is refused, and is a finding', async (name, given, code, message) => {
  const { get, journal } = await openSoftBet();
  const headers = { [name]: typeof given === 'number' ? secondsFromNow(given) : given };
  const { outcome, error } = await get('jackpots', {}, { headers });
  expect([outcome, error.message]).toEqual([`401 ${code}`, expect.stringMatching(message)]);
  expect((await journal())[0]!.findings).toMatchObject([
    { rule: 'softbet/request-signed', message: error.message },
  ]);
});

test('a timestamp within the window passes', async () => {
  const { get } = await openSoftBet();
  const headers = { 'X-Timestamp': secondsFromNow(-200) };
  expect((await get('jackpots', {}, { headers })).outcome).toBe('ok');
});

test('a bad signature is answered with the string to sign, and is a finding', async () => {
  const { post, key, journal } = await openSoftBet();
  const wrong = { key: { ...key, secret: 'wrong' } };
  const reply = await post('self-validate', { note: 'a b' }, wrong);
  expect(reply.outcome).toBe('401 RC_INVALID_SIGN');
  expect(reply.error.details.canonical).toBe(reply.canonical);
  const [entry] = await journal();
  expect(entry!.findings).toMatchObject([{ rule: 'softbet/request-signed' }]);
  expect(JSON.stringify(entry)).not.toContain(key.apiKey);
});

test('a nonce is used once, even by calls that come together, and not by a forged one', async () => {
  const { get, journal } = await openSoftBet();
  const headers = { 'X-Nonce': 'the-same-nonce' };
  await get('jackpots', {}, { headers: { ...headers, 'X-Sign': 'forged' } });
  const replies = await Promise.all([1, 2, 3].map(() => get('jackpots', {}, { headers })));
  expect(replies.map(({ outcome }) => outcome).sort()).toEqual([
    '401 hmac_nonce_replay',
    '401 hmac_nonce_replay',
    'ok',
  ]);
  expect((await journal()).slice(1).flatMap(({ findings }) => findings)).toMatchObject(
    Array(2).fill({ rule: 'softbet/nonce-fresh', level: 'should' }),
  );
});

test.each([' ', '~', '*', '!', "'", '(', ')'])(
  '"%s" passes under each recipe, with a warning',
  async (mark) => {
    const { post, journal } = await openSoftBet();
    const php = (text) =>
      new URLSearchParams({ '': text }).toString().slice(1).replaceAll('*', '%2A');
    for (const escape of [undefined, encodeURIComponent, php]) {
      expect((await post('self-validate', { note: `é${mark}` }, { escape })).outcome).toBe('ok');
    }
    await post('self-validate', { note: 'é+' });
    expect((await journal()).map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([
      ...Array(3).fill(['softbet/request-signing-portable']),
      [],
    ]);
  },
);

test('a pinned recipe is the only one that passes', async () => {
  const { post } = await openSoftBet({ recipe: 'customerApi' });
  const fields = { note: 'a b' };
  expect((await post('self-validate', fields)).outcome).toBe('401 RC_INVALID_SIGN');
  expect((await post('self-validate', fields, { escape: encodeURIComponent })).outcome).toBe('ok');
});

test('only the two public routes answer without credentials', async () => {
  const { get } = await openSoftBet();
  const bare = { headers: { 'X-API-Key': undefined, 'X-Sign': undefined } };
  expect((await get('providers', {}, bare)).outcome).toBe('ok');
  expect((await get('system-categories', {}, bare)).outcome).toBe('ok');
  expect((await get('games/catalog', {}, bare)).outcome).toBe('401 missing_api_key');
});

test('a key can be revoked, and rotating it changes both directions', async () => {
  const { post, act, journal } = await openSoftBet({ nextKey });
  await act('configure', { keyRevoked: true });
  expect((await post('self-validate')).outcome).toBe('401 api_key_revoked');
  await act('rotate-key');
  expect((await post('self-validate')).outcome).toBe('401 api_key_revoked');
  expect((await post('games/init', launch, { key: nextKey })).outcome).toBe('ok');
  expect((await journal()).flatMap(({ findings }) => findings)).toEqual([]);
  // The wallet still has the first secret.
  expect(await act('balance')).not.toMatchObject({ outcome: 'accepted' });
  const entries = JSON.stringify(await journal());
  expect(entries).toContain('"X-API-Key":"bc_live_ffff0000"');
  expect(entries).not.toContain(nextKey.apiKey);
  await act('configure', { reset: true });
  expect(await act('balance')).toMatchObject({ outcome: 'accepted' });
});

test('rotating with no next key says what to add', async () => {
  await expect((await openSoftBet()).act('rotate-key')).rejects.toThrow('softbet.nextKey');
});

test('calls above the rate limit are refused until the second has passed', async () => {
  const { post } = await openSoftBet({ rateLimit: 2 });
  const replies = await Promise.all(Array.from({ length: 30 }, () => post('self-validate')));
  const refused = replies.filter(({ outcome }) => outcome === '429 rate_limited');
  expect(refused.length).toBeGreaterThan(0);
  expect(refused.length).toBeLessThanOrEqual(28);
  expect(refused[0].headers.get('retry-after')).toBe('1');
  await expect
    .poll(async () => (await post('self-validate')).outcome, { timeout: 10_000 })
    .toBe('ok');
});
