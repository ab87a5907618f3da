import { expect, test, vi } from 'vitest';
import { verifyWallet } from '../../contracts/verify/verify-wallet.js';
import { providers } from '../../simulators/index.js';
import { variations } from '../../src/wallet/variations/index.js';
import { withRig, type Setup } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

vi.setConfig({ testTimeout: 600_000 });

const verify = (setup: Setup) =>
  withRig(setup, ({ sandbox }) => verifyWallet(sandbox, [...sandbox.providers]));

const having = (status, verdicts) =>
  verdicts
    .filter((verdict) => verdict.status === status)
    .map(({ file, description }) => `${file.split('-')[0]}: ${description}`);

test.each(variations.map(({ name, providers: names }) => [name, names] as const))(
  'a correct wallet is not blamed: %s',
  async (variation, names) => {
    const verdicts = await verify({ providers: [...names], variation });
    expect(verdicts.filter(({ status }) => status === 'failed')).toEqual([]);
    // The pact's grants are of a type that this one does not offer.
    const excusable =
      variation === 'bonus-deposit-match-only' ? /^ucrm: / : /blocked player|key set/;
    expect(having('skipped', verdicts).filter((one) => !excusable.test(one))).toEqual([]);
  },
);

test.each([
  ['refund-replay-applied', 'slotegrator', 'a balance call after a repeated refund'],
  ['wrong-owner', 'softbet', 'a balance call after a bet in another currency'],
  ['balance-as-string', 'slotegrator', 'a balance call'],
  ['balance-as-number', 'softbet', 'a balance call'],
  ['wallet-id-missing', 'softbet', 'a bet'],
  ['fails-open', 'ucrm', 'a grant with a wrong signature'],
  ['replay-applied', 'ucrm', 'a repeated grant'],
  ['refusal-shapeless', 'betmakers', 'a reserve above the balance'],
  ['client-secret-unchecked', 'betmakers', 'a token request with a wrong secret'],
])('the defect %s fails the pact of %s', async (defect, provider, description) => {
  const verdicts = await verify({ providers: [provider], defect });
  expect(having('failed', verdicts)).toContain(`${provider}: ${description}`);
});

test('an API key and a lowered rule are taken from the config', async () => {
  const wallet = {
    clientId: undefined,
    clientSecret: undefined,
    apiKey: 'k2',
    apiKeyHeader: 'X-Key',
  };
  const verdicts = await verify({
    providers: ['betmakers'],
    // It breaks a `should` only.
    defect: 'refusal-as-http-200',
    config: { betmakers: wallet, rules: { 'betmakers/bad-amount-refused': 'should' } },
  });
  expect(having('failed', verdicts)).toEqual([]);
  expect(having('skipped', verdicts)).toEqual([
    'betmakers: a reserve below zero',
    'betmakers: a token request',
    'betmakers: a token request with a wrong secret',
    'betmakers: a request for the key set',
  ]);
});

test('a currency with no decimals passes, and so does a key set', async () => {
  const verdicts = await withRig(
    { providers: ['betmakers'], config: jwt('http://127.0.0.1:1') },
    (rig) =>
      verify({
        providers: ['softbet', 'betmakers'],
        config: { currency: 'JPY', ...jwt(rig.walletUrl) },
      }),
  );
  expect(having('failed', verdicts)).toEqual([]);
  expect(having('passed', verdicts)).toContain('softbet: a bet');
  expect(having('passed', verdicts)).toContain('betmakers: a request for the key set');
  expect(having('skipped', verdicts)).toContain('betmakers: a reserve');
});

function jwt(origin) {
  return { betmakers: { jwksUrl: `${origin}/betmakers/.well-known/jwks.json`, jwtClientId: 'c1' } };
}

test('what a wallet echoes of its secrets and tokens is masked', async () => {
  const [playerToken, accessToken] = ['token-of-the-player', 'token-of-betmakers'];
  const wallet = await stubWallet((_fields, _response, { url, method }) => {
    const leak = `wallet_${'A'.repeat(32)} ${playerToken} ${accessToken}`;
    const replies = {
      'POST /hooks/players': { id: 'p_1', token: playerToken },
      'POST /betmakers/auth/token': {
        access_token: accessToken,
        expires_in: 60,
        token_type: 'bearer',
      },
    };
    return replies[`${method} ${url}`] ?? { success: leak };
  });
  const text = JSON.stringify(
    await verify({ providers: ['betmakers'], walletOrigin: wallet.origin }),
  );
  expect(text).toContain('[secret] [secret] [secret]');
  expect(text).not.toMatch(/AAAAAAAA|token-of-/);
});

test('without hooks it says what is missing', async () => {
  const names = providers.map(({ name }) => name);
  await expect(verify({ providers: names, hooks: false })).rejects.toThrow('Add `hooks`');
});
