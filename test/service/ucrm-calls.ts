import { randomUUID } from 'node:crypto';
import { sign } from '../../simulators/ucrm/signing.js';

async function post(url, headers, body) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
  });
  return { status: response.status, ...JSON.parse(await response.text()) };
}

/** An event with an idempotency key. The same one can be sent again, to any replica. */
export function eventCall({ apiKey }, playerId = 'visitor') {
  const headers = { authorization: `Bearer ${apiKey}`, 'idempotency-key': randomUUID() };
  const event = { event: 'login', external_id: playerId, timestamp: new Date().toISOString() };
  return (url) => post(`${url}/v1/events`, headers, JSON.stringify(event));
}

/** A webhook, with an event id of its own, that adds one subunit to what a grant has wagered. */
export function wageredCall({ adapterSlug, secret }, grant) {
  const body = JSON.stringify({
    event: 'bonus.wagered',
    event_id: randomUUID(),
    ts: new Date().toISOString(),
    grant_id: grant.id,
    platform_bonus_id: grant.platformBonusId,
    data: { wagered_amount_subunit: 1, weighted_progress_subunit: 1, currency: 'EUR' },
  });
  return (url) => {
    const timestamp = String(Math.floor(Date.now() / 1000));
    const headers = {
      'x-ucrm-timestamp': timestamp,
      'x-ucrm-signature': sign(timestamp, body, secret),
    };
    return post(`${url}/v1/adapters/${adapterSlug}/webhooks/bonus-events`, headers, body);
  };
}

/** Has UCRM grant a fresh player a bonus, and gives what reads its record. */
export async function openGrant({ post, get }) {
  const player = await post('/sandboxes/default/players', { currency: 'EUR', cash: '100' });
  const { id } = await post('/sandboxes/default/actions/ucrm.grant', {
    player,
    params: { amount: '10' },
  });
  return async () => (await get(`/sandboxes/default/state/ucrm.grants?id=${id}`)).items[0].value;
}
