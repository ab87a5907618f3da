import { randomUUID } from 'node:crypto';
import { replacing, ucrmVariant } from '../alterations/ucrm-variant.js';
import type { Alteration } from '../wallet-parts.js';

function rewriting(rewrite: (body: string) => string): Alteration {
  return replacing('ucrmCourier', ({ address }) => ({
    address: (message) => address({ ...message, body: rewrite(message.body) }),
  }));
}

export const ucrmOutboxDefects = [
  ucrmVariant(
    'outbound-events',
    'A webhook gets a new event id on each try',
    rewriting((body) => body.replace(/"event_id":"[^"]+"/, `"event_id":"${randomUUID()}"`)),
  ),
  ucrmVariant(
    'webhook-id-reused',
    'All the webhooks of a bonus have one event id',
    rewriting((body) =>
      body.replace(/"event_id":"[^"]+"(.*"grant_id":("[^"]+"))/, '"event_id":$2$1'),
    ),
  ),
  ucrmVariant(
    'wagered-id-reused',
    'The bonus.wagered webhooks of a bonus have one event id',
    rewriting((body) =>
      body.includes('"bonus.wagered"')
        ? body.replace(/"event_id":"[^"]+"(.*"grant_id":("[^"]+"))/, '"event_id":$2$1')
        : body,
    ),
  ),
  ucrmVariant(
    'credit-misreported',
    'bonus.credited gives its amount in major units',
    rewriting((body) => body.replace(/("credited_amount_subunit":\d+)\d\d/, '$1')),
  ),
  ucrmVariant(
    'webhook-without-grant',
    'Webhooks do not name their grant',
    rewriting((body) => body.replace(/"grant_id":"[^"]+",/, '')),
  ),
  ucrmVariant(
    'webhook-badly-signed',
    'A webhook is written out again after it is signed',
    replacing('ucrmCourier', ({ address }) => ({
      address: (message) => ({
        ...address(message),
        body: JSON.stringify(JSON.parse(message.body), null, 1),
      }),
    })),
  ),
  ucrmVariant(
    'webhook-not-retried',
    'A webhook that fails is given up',
    replacing('ucrmCourier', () => ({ retryDelaysMs: [] })),
  ),
  ucrmVariant(
    'webhook-not-sent',
    'The end of a bonus is not reported',
    replacing('outbox', ({ addWebhook }) => ({
      async addWebhook(sql, webhook) {
        if (['bonus.credited', 'bonus.wagered'].includes(webhook.event)) {
          await addWebhook(sql, webhook);
        }
      },
    })),
  ),
  ucrmVariant(
    'event-invalid',
    'Player events carry their amounts as text',
    rewriting((body) => body.replaceAll(/"amount":(\d+)/g, '"amount":"$1"')),
  ),
];
