import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { settings } from '../../simulators/slotegrator/settings.js';
import { signSlotegrator } from '../../src/wallet/slotegrator/sign-slotegrator.js';
import { withRig } from '../support/play-suite.js';

// Nothing here calls the wallet.
const setup = { providers: providers.map(({ name }) => name), walletOrigin: 'http://127.0.0.1:1' };

test('every route refuses a wrong method, and a body that is not what it claims, as its spec says', () =>
  withRig(setup, async ({ url }) => {
    for (const { spec } of providers.map(({ api }) => api)) {
      for (const { id, method, path } of spec.operations.values()) {
        const refusal = async (request) => {
          const reply = await fetch(url + path.replace(/\{\w+\}/g, 'x'), request);
          expect(spec.checkReply(id, reply.status, await reply.json()), id).toBeUndefined();
          return reply;
        };
        const { status, headers } = await refusal({ method: 'PUT' });
        expect([status, headers.get('allow')], id).toEqual([405, expect.stringContaining(method)]);
        if (method === 'GET') continue;
        const notGzip = { method, headers: { 'Content-Encoding': 'gzip' }, body: '{}' };
        expect((await refusal(notGzip)).status, id).toBe(400);
      }
    }
  }));

test('Slotegrator reads a form that is gzipped and starts with a byte order mark', () =>
  withRig(setup, async ({ url, sandbox }) => {
    const { merchantId, merchantKey } = settings.of(sandbox);
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signed = { 'X-Merchant-Id': merchantId, 'X-Timestamp': timestamp, 'X-Nonce': 'n' };
    const reply = await fetch(`${url}/api/index.php/v1/balance/notify`, {
      method: 'POST',
      headers: {
        ...signed,
        'X-Sign': signSlotegrator({ balance: '1', ...signed }, merchantKey),
        'Content-Type': 'application/x-www-form-urlencoded',
        'Content-Encoding': 'gzip',
      },
      body: gzipSync('\uFEFFbalance=1'),
    });
    expect(reply.status).toBe(200);
  }));
