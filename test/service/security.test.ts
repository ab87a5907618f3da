import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { runCli, scratchFolder } from '../support/cli.js';
import { stubWallet } from '../support/stub-wallet.js';
import { launchCall } from './softbet-call.js';
import { p1, stagingConfig, startSimulator } from './staging.js';
import { eventCall, wageredCall } from './ucrm-calls.js';

/** `fetch` would not send a Host of our choosing. */
async function statusOf(url, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { method, headers }).end(), 'response');
  return response.resume().statusCode;
}

/** A wallet that notes the headers of each call. */
async function listeningWallet() {
  const heard: Record<string, string>[] = [];
  const { origin } = await stubWallet(
    (_fields, _response, { headers }) => (heard.push(headers), {}),
  );
  return { origin, heard };
}

function serviceFor(walletUrl, outbound = {}, options = {}) {
  const sandbox = parseSettings(providers, stagingConfig(walletUrl));
  return startSimulator({ sandbox, ...options }, { outbound });
}

const sectionsOf = (sandbox) =>
  Object.fromEntries(sandbox.providers.map(({ name, settings }) => [name, settings]));

test('outside loopback, serve refuses to start without an admin token', async () => {
  const refused = await runCli(['serve', '--host', '0.0.0.0', '--port', '0'], undefined, {
    WAGERSIM_ADMIN_TOKEN: '',
  });
  expect(refused).toEqual({ status: 2, output: expect.stringContaining('Set an admin token') });
  expect((await runCli(['serve', '--port', '0', '--admin-token', ''])).status).toBe(2);
});

test('an allow-list outside loopback needs testWallet', async () => {
  const folder = scratchFolder({ 'wagersim.yaml': 'outbound: { allow: https://wallet.test }' });
  expect((await runCli(['serve', '--port', '0'], folder)).output).toContain('testWallet');
});

test('without a token, a foreign Host or Origin is refused', async () => {
  const { url } = await startSimulator();
  const { port } = new URL(url);
  const sandboxes = `${url}/_sim/sandboxes`;
  for (const headers of [{}, { origin: url }, { host: `localhost:${port}` }]) {
    expect(await statusOf(sandboxes, headers)).toBe(200);
  }
  for (const headers of [
    { host: `shop.test:${port}` },
    { host: `127.0.0.1.shop.test:${port}` },
    { host: `shop.test:${port}`, origin: `http://shop.test:${port}` },
    { origin: 'http://shop.test' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
  ]) {
    expect([
      await statusOf(sandboxes, headers),
      await statusOf(sandboxes, headers, 'POST'),
    ]).toEqual([403, 403]);
  }
  expect(await statusOf(`${url}/_sim/ready`, { host: 'probe.test' })).toBe(200);
});

test('with a token, every route but the probes needs it', async () => {
  const { url } = await startSimulator({ adminToken: 'open:sesame' });
  const { default: spec } = await import('../../src/generated/control.json');
  for (const [path, item] of Object.entries(spec.paths)) {
    for (const method of Object.keys(item).filter((key) => key !== 'parameters')) {
      const status = await statusOf(url + path.replace(/\{\w+\}/g, 'x'), {}, method);
      expect([path, status]).toEqual([path, /health|ready/.test(path) ? 200 : 401]);
    }
  }
  const basic = `Basic ${btoa('anyone:open:sesame')}`;
  const ask = (headers) => statusOf(`${url}/_sim/sandboxes`, headers);
  expect(await ask({ authorization: 'Bearer open:sesame', host: 'sim.test' })).toBe(200);
  expect(await ask({ authorization: basic, origin: url })).toBe(200);
  expect(await ask({ authorization: basic, origin: 'http://shop.test' })).toBe(403);
  expect(await ask({ authorization: 'Bearer open:sesam' })).toBe(401);
});

test("one sandbox's credentials never reach another's data", async () => {
  const walletUrl = (await listeningWallet()).origin;
  const { url, post, get, call } = await serviceFor(walletUrl);
  const create = async (name) => sectionsOf(await post('/sandboxes', { name, walletUrl }));
  const [a, b] = [await create('a'), await create('b')];

  expect((await launchCall(a.softbet)(url)).status).toBe(200);
  expect((await eventCall(a.ucrm)(url)).status).toBe(202);
  for (const name of ['b', 'default']) {
    expect((await get(`/sandboxes/${name}/journal`)).items).toEqual([]);
    expect((await get(`/sandboxes/${name}/state`)).items.filter(({ count }) => count > 0)).toEqual(
      [],
    );
  }
  const [{ cursor }] = (await get('/sandboxes/a/journal')).items;
  expect((await call('GET', `/sandboxes/b/journal/${cursor}`)).status).toBe(404);

  expect((await launchCall({ ...a.softbet, secret: b.softbet.secret })(url)).status).toBe(401);
  expect((await wageredCall({ ...a.ucrm, secret: b.ucrm.secret }, { id: 'g' })(url)).status).toBe(
    401,
  );
  const { clientId: client_id, clientSecret: client_secret } = b.betmakers.backOffice;
  const form = new URLSearchParams({ grant_type: 'client_credentials', client_id, client_secret });
  const { access_token } = await (
    await fetch(`${url}/oauth2/token`, { method: 'POST', body: form })
  ).json();
  const queryAs = async ({ betmakers }) => {
    const headers = {
      authorization: `Bearer ${access_token}`,
      'x-api-key': betmakers.backOffice.clientId,
      'content-type': 'application/json',
    };
    return (
      await fetch(`${url}/query`, { method: 'POST', headers, body: '{"query":"{__typename}"}' })
    ).status;
  };
  expect([await queryAs(a), await queryAs(b)]).toEqual([401, 200]);

  const twin = { name: 'c', walletUrl, config: { softbet: { apiKey: a.softbet.apiKey } } };
  expect((await call('POST', '/sandboxes', twin)).status).toBe(409);
});

test('no sandbox can be made with a URL outside the config and its allow-list', async () => {
  const [configured, stranger] = [await listeningWallet(), await listeningWallet()];
  const { call } = await serviceFor(configured.origin);
  for (const config of [
    { softbet: { walletUrl: stranger.origin } },
    { hooks: { url: stranger.origin } },
    { betmakers: { jwksUrl: stranger.origin, jwtClientId: 'c' } },
  ]) {
    expect(
      await call('POST', '/sandboxes', { name: 'a', walletUrl: configured.origin, config }),
    ).toEqual({
      status: 400,
      body: { message: expect.stringContaining(`${stranger.origin} may not be called`) },
    });
  }
});

test('a stored sandbox calls nothing once its origin has left the allow-list', async () => {
  const [configured, wallet] = [await listeningWallet(), await listeningWallet()];
  const db = `${scratchFolder()}/sim.db`;
  const first = await serviceFor(configured.origin, { allow: ['http://127.0.0.1:*'] }, { db });
  const config = { betmakers: { jwksUrl: `${wallet.origin}/jwks`, jwtClientId: 'c' } };
  await first.post('/sandboxes', { name: 'a', walletUrl: wallet.origin, config });
  const token = `${Buffer.from('{"alg":"RS256","kid":"k"}').toString('base64url')}.e30.AAAA`;
  const callOut = async ({ call }) => {
    const counts: number[] = [];
    for (const [path, body] of [
      ['actions/softbet.balance', { player: p1 }],
      ['actions/betmakers.place', { player: { ...p1, token }, params: { amount: 1 } }],
      ['players', { currency: 'EUR', cash: '1' }],
    ] as const) {
      await call('POST', `/sandboxes/a/${path}`, body);
      counts.push(wallet.heard.splice(0).length);
    }
    return counts;
  };
  expect(await callOut(first)).toEqual([1, 1, 1]);
  await first.close();

  const second = await serviceFor(configured.origin, {}, { db });
  expect(await callOut(second)).toEqual([0, 0, 0]);
  expect((await second.get('/sandboxes/a/journal?operation=balance')).items[0].failure).toContain(
    'outbound.allow',
  );
});

test("the config's extra headers go to its own wallet only, and no redirect is followed", async () => {
  const [configured, other] = [await listeningWallet(), await listeningWallet()];
  const redirecting = await stubWallet((_fields, response) => {
    response.writeHead(307, { location: other.origin }).end();
  });
  const outbound = { headers: { 'x-gateway': 'pass' }, allow: [other.origin, redirecting.origin] };
  const { post } = await serviceFor(configured.origin, outbound);
  await post('/sandboxes', { name: 'other', walletUrl: other.origin });
  await post('/sandboxes', { name: 'redirecting', walletUrl: redirecting.origin });
  for (const name of ['default', 'other', 'redirecting']) {
    await post(`/sandboxes/${name}/actions/softbet.balance`, { player: p1 });
  }
  expect(configured.heard.map((headers) => headers['x-gateway'])).toEqual(['pass']);
  expect(other.heard.map((headers) => headers['x-gateway'])).toEqual([undefined]);
  expect(redirecting.calls).toHaveLength(1);
});

test('a body that is too large is refused before it has been sent', async () => {
  const { url } = await serviceFor((await listeningWallet()).origin);
  for (const path of ['/_sim/sandboxes', '/v1/events']) {
    const sending = request(url + path, { method: 'POST', headers: { 'content-length': 2 ** 30 } });
    sending.on('error', () => undefined).flushHeaders();
    const [{ statusCode, headers }] = await once(sending, 'response');
    expect([statusCode, headers['content-type']]).toEqual([413, 'application/json']);
    sending.destroy();
  }
});

test('a scenario that is sent to the service cannot read its disk or its environment', async () => {
  const { call } = await serviceFor((await listeningWallet()).origin);
  const folder = scratchFolder({ 'own.yaml': 'provider: softbet\nsteps: [balance]' });
  const start = async (run) => (await call('POST', '/sandboxes/default/runs', run)).body.message;
  expect(await start({ scenarios: [`${folder}/own.yaml`] })).toContain('is not a scenario');
  const text = 'provider: softbet\nsteps:\n  - bet: { amount: "${PATH}" }';
  const message = await start({ files: [{ file: 'a.yaml', text }] });
  expect(message).toContain('PATH');
  expect(message).not.toContain(process.env.PATH);
});

test("a sandbox's secret that is sent to the wrong place is masked in another's journal", async () => {
  const { origin } = await listeningWallet();
  const { url, post, get } = await serviceFor(origin);
  const made = await post('/sandboxes', { name: 'a', walletUrl: origin });
  const { secret } = made.providers.find(({ name }) => name === 'softbet').settings;
  for (const [path, init] of [
    ['/api/v1/games', { headers: { 'x-secret': secret } }],
    ['/api/v1/games', { headers: { 'x-api-key': secret } }],
    [`/api/v1/nothing/${secret}`, {}],
    ['/api/v1/games/init', { method: 'POST', body: `key=${secret}` }],
  ] as const) {
    await fetch(url + path, init);
  }
  const { items } = await get('/sandboxes/default/journal');
  expect(items).toHaveLength(4);
  expect(JSON.stringify(items)).not.toContain(secret);
});
