import { randomUUID } from 'node:crypto';
import { signUcrm } from '../../src/wallet/ucrm/sign-ucrm.js';
import type { Json } from '../support/open-provider.js';
import { json, openWallet, settings } from '../wallet/wallet-client.js';
import { openScripted } from './stub-wallet.js';

export const ucrm = { adapterSlug: 'acme', apiKey: 'ucrm_pk_test_AAAA_x', secret: 'shared' };

/** Stands where UCRM would, and keeps all that it is sent. Set `status` to refuse it. */
export async function openInbox() {
  const inbox = { url: '', status: 200, received: [] as Json[] };
  const { url } = await openScripted(({ body, headers }) => {
    inbox.received.push({ ...body, headers, status: inbox.status });
    return [inbox.status, {}];
  });
  inbox.url = url;
  return inbox;
}

/** The reference wallet, with a client for its UCRM adapter. */
export async function openAdapter(inbox, options = {}, more = {}) {
  const own = { ...settings, simulatorUrl: inbox.url, ucrm: { ...ucrm, ...more } };
  const wallet = await openWallet({ settings: own, ...options });

  async function call(path, payload?) {
    const body = payload && JSON.stringify(payload);
    const timestamp = String(Math.floor(Date.now() / 1000));
    const signature = signUcrm(timestamp, body ?? '', ucrm.secret);
    const response = await fetch(`${wallet.url}/ucrm/v1/bonuses/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { 'X-UCRM-Timestamp': timestamp, 'X-UCRM-Signature': signature },
      body,
    });
    return { http: response.status, ...(await json(response)) };
  }

  async function grant(player, template = {}, grant_id: string = randomUUID()) {
    const reply = await call('grant', {
      grant_id,
      player_external_id: player.id,
      template: {
        type: 'no_deposit',
        amount_subunit: 1000,
        currency: 'EUR',
        wagering: { multiplier: 2, basis: 'bonus' },
        expires_at: new Date(Date.now() + 3_600_000).toISOString(),
        ...template,
      },
    });
    const { platform_bonus_id } = reply;
    return {
      ...reply,
      state: () => call(platform_bonus_id),
      cancel: () => call('cancel', { grant_id, platform_bonus_id, reason: 'fraud_review' }),
    };
  }

  return { ...wallet, call, grant };
}
