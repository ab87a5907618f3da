import { randomUUID } from 'node:crypto';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { sign } from '../../simulators/ucrm/signing.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { launchCall } from './softbet-call.js';
import { stagingConfig, startSimulator } from './staging.js';

const at = '/sandboxes/default';
const backOffice = { clientId: 'office', clientSecret: 'office-secret' };
const config = stagingConfig('http://127.0.0.1:1', { betmakers: { backOffice } });
const start = () => startSimulator({ sandbox: parseSettings(providers, config) });
const withMark = (text) => Buffer.from(`\uFEFF${text}`);

const errorShapes = [
  ['/api/v1/games/init', (message) => ({ ok: false, error: { message } })],
  ['/api/index.php/v1/games/init', (message) => ({ name: expect.any(String), message })],
  ['/query', (message) => ({ errors: [{ message }] })],
  ['/oauth2/token', (message) => ({ errors: [{ message }] })],
  ['/v1/events', (message) => ({ error: { message } })],
  [`/_sim${at}/reset`, (message) => ({ message })],
] as const;

test('a wrong method gets 405 with Allow, in the shape of the API, and is not blamed', async () => {
  const { url, get } = await start();
  for (const [path, shape] of errorShapes) {
    const response = await fetch(url + path, { method: 'PUT' });
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'POST']);
    expect(await response.json()).toMatchObject(shape(expect.stringContaining('Use POST.')));
  }
  const health = await fetch(`${url}/_sim/health`, { method: 'POST' });
  expect([health.status, health.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
  expect((await get(`${at}/journal`)).items).toHaveLength(errorShapes.length - 1);
  expect((await get(`${at}/findings`)).items).toEqual([]);
});

test('a body that cannot be decoded, or is too large once it is, is refused likewise', async () => {
  const { url } = await start();
  for (const [encoding, body, status, message] of [
    ['gzip', gzipSync(' '.repeat(2 ** 20 + 1)), 413, '1 MiB'],
    ['gzip', Buffer.from('{}'), 400, 'is not gzip'],
    ['compress', Buffer.from('{}'), 415, 'gzip, deflate or br'],
  ] as const) {
    for (const [path, shape] of errorShapes) {
      const headers = { 'content-encoding': encoding };
      const response = await fetch(url + path, { method: 'POST', headers, body });
      expect(response.status).toBe(status);
      expect(await response.json()).toMatchObject(shape(expect.stringContaining(message)));
    }
  }
});

test('a body is read whatever its encoding, and with a byte order mark', async () => {
  const { url, get } = await start();
  const event = { event: 'login', external_id: 'p_1', timestamp: new Date().toISOString() };
  const grant = { grant_type: 'client_credentials', client_id: backOffice.clientId };
  for (const [encoding, encode] of [
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
    ['UTF-8', (bytes) => bytes],
  ] as const) {
    const send = (to, text, headers = {}) =>
      fetch(to, {
        method: 'POST',
        headers: { ...headers, 'content-encoding': encoding },
        body: encode(withMark(text)),
      });
    const statuses = [
      await send(`${url}/v1/events`, JSON.stringify(event), {
        authorization: `Bearer ${config.ucrm.apiKey}`,
      }),
      await send(
        `${url}/oauth2/token`,
        JSON.stringify({ ...grant, client_secret: backOffice.clientSecret }),
      ),
      await launchCall(config.softbet)(url, (to, { headers, body }) => send(to, body, headers)),
      await send(`${url}/_sim${at}/clock/advance`, '{"by": "1s"}'),
    ].map(({ status }) => status);
    expect(statuses).toEqual([202, 200, 200, 200]);
  }
  expect((await get(`${at}/findings`)).items).toEqual([]);
});

test('a webhook is signed with its mark, before or after it is compressed', async () => {
  const { url } = await start();
  const { adapterSlug, secret } = config.ucrm;
  const text = JSON.stringify({ event_id: randomUUID() });
  const body = gzipSync(withMark(text));
  const isAuthentic = async (signed) => {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const headers = {
      'content-encoding': 'gzip',
      'x-ucrm-timestamp': timestamp,
      'x-ucrm-signature': sign(timestamp, signed, secret),
    };
    const path = `/v1/adapters/${adapterSlug}/webhooks/bonus-events`;
    return (await fetch(url + path, { method: 'POST', headers, body })).status !== 401;
  };
  expect(await Promise.all([withMark(text), body, text].map(isAuthentic))).toEqual([
    true,
    true,
    false,
  ]);
});

test('a HEAD ends, and uses up no launch link', async () => {
  const { url } = await start();
  const link = (await launchCall(config.softbet)(url)).data.url;
  for (const target of [`${url}/_sim/ready`, `${url}/_sim${at}/journal/stream`, link]) {
    expect((await fetch(target, { method: 'HEAD' })).status).toBe(200);
  }
  expect((await fetch(link)).status).toBe(200);
});

test('a parameter that is wrongly encoded gets 400', async () => {
  const { url } = await start();
  const replies = ['/v1/adapters/%E0/webhooks/bonus-events', '/_sim/sandboxes/%E0'].map(
    async (path) => (await fetch(url + path)).json(),
  );
  const message = 'The path is not validly encoded.';
  expect(await Promise.all(replies)).toMatchObject([{ error: { message } }, { message }]);
});

test("an idle connection outlasts a load balancer's", async () => {
  const { url } = await start();
  expect((await fetch(`${url}/_sim/health`)).headers.get('keep-alive')).toBe('timeout=620');
});
