import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { ucrm as provider } from '../../simulators/ucrm/index.js';
import { apiSpec } from '../../simulators/ucrm/specs.js';
import { signUcrm } from '../../src/wallet/ucrm/sign-ucrm.js';
import { openProvider } from '../support/open-provider.js';
import { json } from '../wallet/wallet-client.js';
import { ucrm } from './wallet-adapter.js';

export const nowSeconds = () => Math.floor(Date.now() / 1000);

/** The simulator, with an operator's client that holds every reply to the spec. */
export async function openUcrm(walletOrigin: string, more = {}, setup = {}) {
  const rig = await openProvider(provider, {
    walletOrigin,
    ...setup,
    config: { ucrm: { ...ucrm, ...more } },
  });

  async function post(operationId, path, payload, headers) {
    const body = typeof payload === 'string' ? payload : JSON.stringify(payload);
    const response = await fetch(rig.url + path, { method: 'POST', body, headers: headers(body) });
    const reply = await json(response);
    expect(apiSpec.checkReply(operationId, response.status, reply)).toBeUndefined();
    return { http: response.status, retryAfter: response.headers.get('retry-after'), ...reply };
  }
  const keyed = (more) => () => ({ Authorization: `Bearer ${ucrm.apiKey}`, ...more });

  const signed =
    (operationId, route) =>
    (
      payload,
      { slug = ucrm.adapterSlug, at = String(nowSeconds()), spoil = (signature) => signature } = {},
    ) =>
      post(operationId, `/v1/adapters/${slug}/webhooks/${route}`, payload, (body) => ({
        'X-UCRM-Timestamp': at,
        'X-UCRM-Signature': spoil(signUcrm(at, body, ucrm.secret)),
      }));
  return {
    ...rig,
    event: (payload, headers = {}) => post('ingestEvent', '/v1/events', payload, keyed(headers)),
    batch: (events, headers = {}) =>
      post('ingestBatch', '/v1/events/batch', { events }, keyed(headers)),
    identify: (payload, headers = {}) =>
      post('identifyPlayer', '/v1/players/identify', payload, keyed(headers)),
    kyc: signed('receiveKycEvent', 'kyc-events'),
    webhook: signed('receiveBonusEvent', 'bonus-events'),
  };
}

export function eventOf(event, properties?, more = {}) {
  return { event, external_id: 'p_1', timestamp: '2026-05-08T10:00:00Z', properties, ...more };
}

const usualData = {
  credited: { credited_amount_subunit: 1000, currency: 'EUR' },
  cancelled: { reason: 'fraud_review' },
  forfeited: { reason: 'max_bet_violation' },
};

export function webhookOf(grant, name, data = usualData[name] ?? {}) {
  const ids = { event_id: randomUUID(), grant_id: grant.id, platform_bonus_id: grant.bonusId };
  return { event: `bonus.${name}`, ts: '2026-05-08T12:00:00Z', ...ids, data };
}
