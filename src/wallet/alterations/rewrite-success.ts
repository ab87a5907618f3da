import type { SlotegratorSuccess } from '../slotegrator/slotegrator-replies.js';
import type { SoftbetReply } from '../softbet/softbet-replies.js';
import type { Alteration } from '../wallet-parts.js';
import { replacing } from './replacing.js';

/** An alteration that rewrites the body of each successful SoftBet reply. */
export function rewriteSoftbetSuccess(
  rewrite: (reply: Extract<SoftbetReply, { status: 'RC_OK' }>) => object,
): Alteration {
  return replacing('softbet', ({ send }) => ({
    send: (reply) =>
      reply.status === 'RC_OK' ? { ...send(reply), body: rewrite(reply) } : send(reply),
  }));
}

/** An alteration that rewrites the body of each successful Slotegrator reply. */
export function rewriteSlotegratorSuccess(
  rewrite: (reply: SlotegratorSuccess) => object,
): Alteration {
  return replacing('slotegrator', ({ send }) => ({
    send: (reply) => ('balance' in reply ? { ...send(reply), body: rewrite(reply) } : send(reply)),
  }));
}
