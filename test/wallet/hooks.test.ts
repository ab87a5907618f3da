import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { signSoftbet } from '../../src/wallet/softbet/sign-softbet.js';
import { json, openWallet, settings } from './wallet-client.js';

/** A wallet whose provider launches the game `slot` for a signed request, and refuses all else. */
async function openWalletWithProvider(variation?) {
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      const fields = Object.fromEntries(new URLSearchParams(body));
      const headers = {
        'X-API-Key': settings.softbet.apiKey,
        'X-Timestamp': String(request.headers['x-timestamp']),
        'X-Nonce': String(request.headers['x-nonce']),
      };
      const isValid =
        request.url === '/api/v1/games/init' &&
        fields.game_uuid === 'slot' &&
        request.headers['x-sign'] ===
          signSoftbet({ ...fields, ...headers }, settings.softbet.secret);
      const reply = isValid
        ? { ok: true, data: { session_id: `launched-${fields.player_id}`, url: '/play' } }
        : { ok: false, error: { code: 'game_not_found', message: 'No.' } };
      response.writeHead(isValid ? 200 : 404, { Connection: 'close' }).end(JSON.stringify(reply));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const simulatorUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const wallet = await openWallet({ settings: { ...settings, simulatorUrl }, variation });
  const launch = (gameUuid, provider = 'softbet') =>
    wallet.hook('POST', '/players/p_1/launch', { provider, gameUuid });
  return { wallet, launch };
}

test.for([undefined, 'own-sessions-only'])(
  'a launched session can be played until it is expired (variation: %s)',
  async (variation) => {
    const { wallet, launch } = await openWalletWithProvider(variation);
    expect(await json(await launch('slot'))).toEqual({ sessionId: 'launched-p_1' });
    const player = wallet.player('p_1');
    const session = { session_id: 'launched-p_1' };
    expect((await player.bet('1', 'a', session)).balance).toBe('999.00');
    expect((await player.expireSessions()).status).toBe(204);
    expect((await player.bet('1', 'b', session)).status).toBe('RC_SESSION_EXPIRED');
  },
);

test('a launch that cannot be made says why', async () => {
  const { launch } = await openWalletWithProvider();
  const refused = await launch('other');
  expect([refused.status, await refused.text()]).toEqual([
    502,
    expect.stringContaining('game_not_found'),
  ]);
  expect((await launch('slot', 'constructor')).status).toBe(501);
});

test('a new player has the balances asked for, at the scale of the currency', async () => {
  const player = await (await openWallet()).newPlayer('1.5', 'KWD', '2');
  expect(await player.balances()).toEqual({ cash: '1.500', bonus: '2.000' });
});

test('bad requests get the status that the spec gives them', async () => {
  const { url, hook } = await openWallet();
  const responses = [
    await fetch(`${url}/hooks/players/p_1`),
    await fetch(`${url}/hooks/players/p_1`, { headers: { Authorization: 'Bearer wrong' } }),
    await hook('POST', '/players', { currency: 'XXX', cash: '1', bonus: '0' }),
    await hook('POST', '/players', { currency: 'EUR', cash: 1, bonus: '0' }),
    await hook('POST', '/players', { currency: 'EUR', cash: '-1', bonus: '0' }),
    await hook('POST', '/players'),
    await hook('GET', '/players/%E0'),
    await hook('GET', '/players/nobody'),
    await hook('POST', '/players/%00/block'),
  ];
  expect(responses.map(({ status }) => status)).toEqual([
    401, 401, 422, 400, 400, 400, 400, 404, 404,
  ]);
});

test('only the sections that are configured are served', async () => {
  const wallet = await openWallet({ settings: { simulatorUrl: settings.simulatorUrl } });
  expect(await json(await fetch(`${wallet.url}/health`))).toEqual({ status: 'ok' });
  expect((await wallet.hook('GET', '/players/p_1')).status).toBe(404);
  expect((await wallet.post({ action: 'balance' })).status).toBe(404);
});
