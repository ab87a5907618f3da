import { randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { signSoftbet } from '../../src/wallet/softbet/sign-softbet.js';
import { startWallet } from '../../src/wallet/start-wallet.js';

export const settings = {
  // Replaced by the tests that launch a game; no other test calls it.
  simulatorUrl: 'http://127.0.0.1:4010',
  hooks: { token: 'hooks-token' },
  softbet: { apiKey: `bc_live_0a1b2c3d_${'A'.repeat(32)}`, secret: 'example-secret' },
};

/** Starts a wallet that is closed when the test ends. */
export async function openWallet(options = {}) {
  const wallet = await startWallet({ port: 0, settings, ...options });
  onTestFinished(() => wallet.close());
  return { ...wallet, ...walletClient(wallet.url) };
}

export function walletClient(url) {
  function hook(method, path, body?) {
    return fetch(`${url}/hooks${path}`, {
      method,
      headers: {
        Authorization: `Bearer ${settings.hooks.token}`,
        'Content-Type': 'application/json',
      },
      body: body && JSON.stringify(body),
    });
  }

  /** A signed callback. `overrides` replaces headers; an empty signature is left out. */
  function post(fields, overrides = {}) {
    const { 'X-Sign': signature, ...headers }: Record<string, string> = {
      'X-API-Key': 'bc_live_0a1b2c3d',
      'X-Timestamp': String(Math.floor(Date.now() / 1000)),
      'X-Nonce': '0123456789abcdef',
      ...overrides,
    };
    const valid = signSoftbet({ ...fields, ...headers }, settings.softbet.secret);
    return fetch(`${url}/softbet`, {
      method: 'POST',
      headers: signature === '' ? headers : { ...headers, 'X-Sign': signature ?? valid },
      body: new URLSearchParams(fields),
    });
  }

  function player(id, currency = 'EUR') {
    const base = { session_id: `session-${id}`, player_id: id, currency };
    const send = (action, fields, headers?) => post({ action, ...base, ...fields }, headers);
    const call = (action, fields = {}, headers?) => send(action, fields, headers).then(json);
    const wager =
      (action) =>
      (amount, transactionId: string = randomUUID(), fields = {}) =>
        call(action, { amount, transaction_id: transactionId, round_id: randomUUID(), ...fields });
    const reversal =
      (action) =>
      (amount, parentId, transactionId: string = randomUUID()) =>
        call(action, { amount, transaction_id: transactionId, parent_transaction_id: parentId });
    const balances = () => hook('GET', `/players/${id}`).then(json);
    return {
      id,
      send,
      call,
      bet: wager('bet'),
      win: wager('win'),
      refund: reversal('refund'),
      rollback: reversal('rollback'),
      balances,
      cash: async () => (await balances()).cash,
      block: () => hook('POST', `/players/${id}/block`),
      expireSessions: () => hook('POST', `/players/${id}/expire-sessions`),
    };
  }

  async function newPlayer(cash = '100', currency = 'EUR', bonus = '0') {
    const { id } = await hook('POST', '/players', { currency, cash, bonus }).then(json);
    return player(id, currency);
  }

  return { hook, post, player, newPlayer };
}

export async function json(response) {
  return JSON.parse(await response.text());
}

export function atOnce(times, call) {
  return Promise.all(Array.from({ length: times }, (_, index) => call(index)));
}
