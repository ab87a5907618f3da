import { postText } from '../http/post-text.js';
import type { Message } from './outbox.js';
import { signUcrm } from './sign-ucrm.js';
import type { UcrmSettings } from './ucrm-dialect.js';

interface SignedMessage {
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** How a message of the outbox reaches UCRM. */
export interface UcrmSender {
  /** For each try, since a signature goes out of date. */
  address: (message: Message) => SignedMessage;
  /** Whether UCRM took it. */
  send: (signedMessage: SignedMessage, signal: AbortSignal) => Promise<boolean>;
  /** The wait after each failed try. When they run out, the message is given up. */
  retryDelaysMs: number[];
}

export function createUcrmSender(providerUrl: string, settings: UcrmSettings): UcrmSender {
  return {
    address({ kind, id, body }): SignedMessage {
      if (kind === 'batch') {
        const headers = { Authorization: `Bearer ${settings.apiKey}`, 'Idempotency-Key': id };
        return { path: '/v1/events/batch', headers, body };
      }
      const timestamp = String(Math.floor(Date.now() / 1000));
      const signature = signUcrm(timestamp, body, settings.secret);
      return {
        path: `/v1/adapters/${encodeURIComponent(settings.adapterSlug)}/webhooks/bonus-events`,
        headers: { 'X-UCRM-Timestamp': timestamp, 'X-UCRM-Signature': signature },
        body,
      };
    },

    send: ({ path, headers, body }, signal) =>
      postText(
        providerUrl.replace(/\/$/, '') + path,
        { ...headers, 'Content-Type': 'application/json' },
        body,
        signal,
      ).then(
        ({ ok }) => ok,
        () => false,
      ),

    // The first is short because `bonus.credited` can overtake the reply to its grant, and get 404.
    retryDelaysMs: [50, 200, 800, 3200, 15_000, 60_000, 240_000, 900_000, 3_600_000],
  };
}
