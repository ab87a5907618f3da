import { createHmac, randomUUID } from 'node:crypto';
import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { rewriting } from '../alterations/rewriting.js';
import { sharesFor } from '../alterations/wallet-variant.js';

const providers = ['ucrm'];

function useGrantIdAsEventId(body: string): string {
  return body.replace(/"event_id":"[^"]+"(.*"grant_id":("[^"]+"))/, '"event_id":$2$1');
}

export const ucrmOutboxDefects = sharesFor(providers, [
  {
    name: 'webhook-without-grant',
    summary: 'Webhooks do not name their grant',
    alter: rewriting((body) => body.replace(/"grant_id":"[^"]+",/, '')),
  },
  {
    name: 'wagered-id-reused',
    summary: 'The bonus.wagered webhooks of a bonus have one event id',
    alter: rewriting((body) =>
      body.includes('"bonus.wagered"') ? useGrantIdAsEventId(body) : body,
    ),
  },
  {
    name: 'outbound-events',
    summary: 'A webhook gets a new event id on each try',
    alter: rewriting((body) => body.replace(/"event_id":"[^"]+"/, `"event_id":"${randomUUID()}"`)),
  },
  {
    name: 'webhook-id-reused',
    summary: 'All the webhooks of a bonus have one event id',
    alter: rewriting(useGrantIdAsEventId),
  },
  {
    name: 'credit-misreported',
    summary: 'bonus.credited gives its amount in major units',
    alter: rewriting((body) => body.replace(/("credited_amount_subunit":\d+)\d\d/, '$1')),
  },
  {
    name: 'webhook-badly-signed',
    summary: 'A webhook is written out again after it is signed',
    alter: replacing('ucrmSender', ({ address }) => ({
      address(message) {
        const signedMessage = address(message);
        return { ...signedMessage, body: JSON.stringify(JSON.parse(signedMessage.body), null, 1) };
      },
    })),
  },
  {
    name: 'webhook-not-retried',
    summary: 'A webhook that fails is given up',
    alter: replacing('ucrmSender', () => ({ retryDelaysMs: [] })),
  },
  {
    name: 'webhook-not-sent',
    summary: 'The end of a bonus is not reported',
    alter: replacing('outbox', ({ addWebhook }) => ({
      async addWebhook(sql, webhook) {
        if (['bonus.credited', 'bonus.wagered'].includes(webhook.event)) {
          await addWebhook(sql, webhook);
        }
      },
    })),
  },
  {
    name: 'webhook-signs-body-alone',
    summary: 'A webhook’s signature leaves out its timestamp',
    alter: replacing('ucrmSender', ({ address }, { settings }) => ({
      address(message) {
        const signedMessage = address(message);
        if (message.kind === 'batch') return signedMessage;
        const hmac = createHmac('sha256', settings.ucrm?.secret ?? '').update(signedMessage.body);
        return {
          ...signedMessage,
          headers: { ...signedMessage.headers, 'X-UCRM-Signature': hmac.digest('hex') },
        };
      },
    })),
  },
  {
    name: 'webhook-retry-stale',
    summary: 'A webhook is sent again with its first timestamp and signature',
    alter: replacing('ucrmSender', ({ address }) => {
      const sent = recentMemory<ReturnType<typeof address>>();
      return {
        address(message) {
          const signedMessage = sent.get(message.id) ?? address(message);
          if (message.kind !== 'batch') sent.set(message.id, signedMessage);
          return signedMessage;
        },
      };
    }),
  },
  {
    name: 'event-key-renewed',
    summary: 'A batch of events gets a new Idempotency-Key on each try',
    alter: replacing('ucrmSender', ({ address }) => ({
      address: (message) =>
        address(message.kind === 'batch' ? { ...message, id: randomUUID() } : message),
    })),
  },
  {
    name: 'event-batch-lost',
    summary: 'A batch of events that fails is given up',
    alter: replacing('ucrmSender', ({ send }) => ({
      send: async (signedMessage, signal) =>
        (await send(signedMessage, signal)) || signedMessage.path.endsWith('/batch'),
    })),
  },
  {
    name: 'event-invalid',
    summary: 'Player events carry their amounts as text',
    alter: rewriting((body) => body.replaceAll(/"amount":(\d+)/g, '"amount":"$1"')),
  },
]);
