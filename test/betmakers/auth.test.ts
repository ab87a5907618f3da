import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { startReferenceWallet } from '../../src/target/reference-wallet.js';
import { configFor, findingsOf, playSuite, skippedIn } from '../support/play-suite.js';
import { openBetMakers, withApiKey } from './client.js';
import { refusal, stubOperator } from './stub-wallet.js';

describe('client credentials', () => {
  /** A wallet that honours only its newest token. */
  async function setUp(lifetime = 3600) {
    const state = { issued: 0, honours: true };
    const wallet = await stubOperator(({ route, headers }) => {
      if (route === 'auth/token') {
        return [
          200,
          { access_token: `issued-${++state.issued}`, expires_in: lifetime, token_type: 'bearer' },
        ];
      }
      return state.honours && headers.authorization === `Bearer issued-${state.issued}`
        ? undefined
        : refusal(401);
    });
    return { state, wallet, book: await openBetMakers({}, { walletOrigin: wallet.walletOrigin }) };
  }

  test('one token serves all calls, those that overlap too, and shows in no journal', async () => {
    const { state, wallet, book } = await setUp();
    await Promise.all([1, 2, 3, 4].map(() => book.act('place', { amount: '1' })));
    expect(state.issued).toBe(1);
    expect(wallet.calls).toHaveLength(9);
    const { client_secret: secret, ...rest } = wallet.calls[0]!.body;
    expect(rest).toEqual({ grant_type: 'client_credentials', client_id: 'betmakers_0a1b2c3d' });
    expect(JSON.stringify(await book.journal())).not.toMatch(new RegExp(`issued-1|${secret}`));
  });

  test('a token that has expired is replaced before the call', async () => {
    const { wallet, book } = await setUp(0);
    await book.act('place', { amount: '1' });
    expect(wallet.routes()).toEqual(['auth/token', 'reserve', 'auth/token', 'confirm']);
  });

  test('a 401 brings a new token, once', async () => {
    const { state, wallet, book } = await setUp();
    await book.act('reserve', { amount: '1' });
    state.issued++;
    expect((await book.act('reserve', { amount: '1' })).outcome).toBe('accepted');
    state.honours = false;
    expect((await book.act('reserve', { amount: '1' })).outcome).toBe('refused');
    const renewal = ['reserve', 'auth/token', 'reserve'];
    expect(wallet.routes().slice(2)).toEqual([...renewal, ...renewal]);
  });

  test.each([
    refusal(401),
    [200, { token: 'x' }],
    [200, { access_token: 'a\nb', expires_in: 1, token_type: 'bearer' }],
  ])('with no usable token (%i, %j) the call is not sent', async (status, body) => {
    const wallet = await stubOperator(() => [status, body]);
    const book = await openBetMakers({}, { walletOrigin: wallet.walletOrigin });
    expect((await book.act('place', { amount: '1' })).outcome).toBe('failed');
    expect(wallet.routes()).toEqual(['auth/token']);
    expect(await book.findings()).toEqual(['betmakers/token-issued']);
  });
});

test.each([
  [{ clientId: undefined, clientSecret: undefined }, /apiKey: is missing/],
  [{ apiKey: 'k' }, /apiKey: stands beside clientId/],
  [{ clientSecret: undefined }, /clientId: needs clientSecret/],
  [{ jwtClientId: 'site' }, /jwtClientId: needs jwksUrl/],
])('the config %j is refused', (betmakers, message) => {
  const config = configFor(
    { providers: ['betmakers'], config: { betmakers } },
    'http://127.0.0.1:1',
  );
  expect(() => parseSettings(providers, config)).toThrow(message);
});

describe("players' JWTs", async () => {
  const [first, second] = await Promise.all([generateKeyPair('RS256'), generateKeyPair('RS256')]);
  const claims = { client_id: 'site', aud: 'p_1', token_use: 'access', username: 'p_1' };
  const sign = (changes = {}, kid = 'first', key = first.privateKey) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: 'RS256', kid }).sign(key);

  async function setUp() {
    const keys = [
      { ...(await exportJWK(first.publicKey)), kid: 'first', alg: 'RS256', use: 'sig' },
    ];
    const wallet = await stubOperator(({ route }) =>
      route === '/jwks' ? [200, { keys }] : undefined,
    );
    const { walletOrigin } = wallet;
    const section = { ...withApiKey, jwksUrl: `${walletOrigin}/jwks`, jwtClientId: 'site' };
    const book = await openBetMakers(section, { walletOrigin });
    const bet = async (token) =>
      book.act('reserve', { amount: '1' }, { player: { token: await token } });
    return { keys, wallet, book, bet };
  }

  test('a valid one is forwarded, and the keys are fetched again only for an unknown kid', async () => {
    const { keys, wallet, book, bet } = await setUp();
    const token = await sign();
    await bet(token);
    await bet(token);
    keys.push({ ...(await exportJWK(second.publicKey)), kid: 'second', alg: 'RS256', use: 'sig' });
    await bet(sign({}, 'second', second.privateKey));
    expect(wallet.routes()).toEqual(['/jwks', 'reserve', 'reserve', '/jwks', 'reserve']);
    expect(wallet.calls[1]!.body.token).toBe(token);
    expect(await book.findings()).toEqual([]);
  });

  const hmac = new SignJWT(claims).setProtectedHeader({ alg: 'HS256', kid: 'first' });
  test.each([
    ['is not a JWT', () => 'opaque'],
    ['is signed with "HS256"', () => hmac.sign(new Uint8Array(32))],
    ['is signed with "none"', () => new UnsecuredJWT(claims).encode()],
    ['names the key "other"', () => sign({}, 'other')],
    ['does not verify', () => sign({}, 'first', second.privateKey)],
    ['a client_id other than "site"', () => sign({ client_id: 'else' })],
    ['a token_use other than "access"', () => sign({ token_use: 'id' })],
    ['does not name p_1', () => sign({ aud: 'p_2' })],
    ...Object.keys(claims).map(
      (claim) => [`${claim} is required`, () => sign({ [claim]: undefined })] as const,
    ),
  ])('the bet is rejected, and the wallet not called, for: %s', async (reason, token) => {
    const { wallet, book, bet } = await setUp();
    expect(await bet(token())).toMatchObject({
      status: 'rejected',
      reason: expect.stringContaining(reason),
    });
    expect(wallet.routes()).not.toContain('reserve');
    expect(await book.findings()).toEqual(['betmakers/player-token-valid']);
  });

  test('an expired one rejects the bet, and is no fault of the wallet', async () => {
    const { book, bet } = await setUp();
    expect((await bet(sign({ exp: 1 }))).reason).toBe("The player's token has expired.");
    expect(await book.findings()).toEqual([]);
  });

  test('a JWKS that lists no keys is a finding', async () => {
    const { keys, book, bet } = await setUp();
    Reflect.set(keys, 0, 'no key');
    expect((await bet(sign())).status).toBe('rejected');
    expect(await book.findings()).toEqual(['betmakers/key-set-published']);
  });

  test("scenarios pass with the reference wallet's own JWTs and JWKS", async () => {
    const setupFor = (origin) => ({
      providers: ['betmakers'],
      config: {
        betmakers: { jwksUrl: `${origin}/betmakers/.well-known/jwks.json`, jwtClientId: 'site' },
      },
    });
    const unused = 'http://127.0.0.1:1';
    const settings = parseSettings(providers, configFor(setupFor(unused), unused));
    const wallet = await startReferenceWallet(settings, unused, { port: 0 });
    const ids = ['won-and-lost', 'player-token', 'unknown-player'].map(
      (name) => `betmakers/${name}`,
    );
    const report = await playSuite(
      { ...setupFor(wallet.url), walletOrigin: wallet.url },
      ids,
    ).finally(() => wallet.close());
    expect([...findingsOf(report), ...skippedIn(report)]).toEqual([]);
    expect(report.scenarios[0]!.checked).toContain('betmakers/player-token-valid');
  });
});
