import type { Alteration } from '../wallet-parts.js';
import { replacing } from './replacing.js';

/** Changes the text of each webhook and batch of events for UCRM, before it is signed. */
export function rewriting(rewrite: (body: string) => string): Alteration {
  return replacing('ucrmSender', ({ address }) => ({
    address: (message) => address({ ...message, body: rewrite(message.body) }),
  }));
}

export function omittingEvents(names: string[]): Alteration {
  return replacing('outbox', ({ addEvent }) => ({
    async addEvent(sql, event) {
      if (!names.includes(event.event)) await addEvent(sql, event);
    },
  }));
}
