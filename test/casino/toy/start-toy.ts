import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { providers as shipped } from '../../../simulators/index.js';
import { parseSettings } from '../../../src/core/sandbox/settings.js';
import { startService } from '../../../src/server/start-service.js';
import { signSoftbet } from '../../../src/wallet/softbet/sign-softbet.js';
import { configFor, startRig } from '../../support/play-suite.js';
import { toy } from './dialect.js';

const SECRET = 'the-secret-of-the-toy-provider';
const WINDOW_SECONDS = 300;
const codes = {
  RC_OK: 'OK',
  RC_INSUFFICIENT_FUNDS: 'NO_FUNDS',
  RC_TRANSACTION_DOES_NOT_EXIST: 'NO_PARENT',
  RC_ERROR_UNKNOWN: 'RETRY',
};

/** Checks a toy call, and hands it on to the reference wallet as one of SoftBet's. */
async function answer({ walletUrl, apiKey, secret }, headers, body) {
  const timestamp = headers['x-timestamp'];
  const signature = createHmac('sha256', SECRET).update(`${timestamp}.${body}`).digest('hex');
  const isFresh = Math.abs(Date.now() / 1000 - Number(timestamp)) <= WINDOW_SECONDS;
  if (headers['x-sign'] !== signature || !isFresh) return { code: 'DENIED' };

  const { op, user, currency, token, ref, amount, undoes, spin, finished } = JSON.parse(body);
  const fields = Object.entries({
    action: op,
    player_id: user,
    currency,
    session_id: token,
    transaction_id: ref,
    amount,
    parent_transaction_id: undoes,
    round_id: spin,
    finished,
  }).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const form = Object.fromEntries(fields);
  const signed = { 'X-API-Key': apiKey.slice(0, 16), 'X-Timestamp': timestamp, 'X-Nonce': 'n' };
  const response = await fetch(walletUrl, {
    method: 'POST',
    headers: { ...signed, 'X-Sign': signSoftbet({ ...form, ...signed }, secret) },
    body: new URLSearchParams(form),
  });
  const { status, balance, transaction_id } = JSON.parse(await response.text());
  return { code: codes[status] ?? 'DENIED', balance, transactionId: transaction_id };
}

/** A sandbox with the toy provider alone, and a wallet that speaks its dialect. */
export async function startToy(defect?: string) {
  const setup = { providers: ['softbet'], defect };
  const rig = await startRig(setup);
  const { hooks, softbet } = JSON.parse(JSON.stringify(configFor(setup, rig.walletUrl)));
  const adapter = createServer((request, response) => {
    void text(request)
      .then((body) => answer(softbet, request.headers, body))
      .catch(() => ({ code: 'RETRY' }))
      .then((reply) => response.end(JSON.stringify(reply)));
  });
  await once(adapter.listen(0, '127.0.0.1'), 'listening');
  const providers = [...shipped, toy];
  const service = await startService({ host: '127.0.0.1', port: 0 }, { providers });
  onTestFinished(async () => {
    await service.close();
    adapter.close().closeAllConnections();
    await rig.close();
  });
  const walletUrl = `http://127.0.0.1:${(adapter.address() as AddressInfo).port}`;
  const config = { hooks, toy: { walletUrl, secret: SECRET, deadlineMs: 30_000 } };
  return service.sandboxes.add('default', parseSettings(providers, config));
}
