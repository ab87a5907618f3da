import { parse, stringify } from 'lossless-json';
import type { HttpReply } from '../http/http-reply.js';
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
      reply.status === 'RC_OK' ? withChanges(send(reply), reply, rewrite(reply)) : send(reply),
  }));
}

/** An alteration that rewrites the body of each successful Slotegrator reply. */
export function rewriteSlotegratorSuccess(
  rewrite: (reply: SlotegratorSuccess) => object,
): Alteration {
  return replacing('slotegrator', ({ send }) => ({
    send: (reply) =>
      'balance' in reply ? withChanges(send(reply), reply, rewrite(reply)) : send(reply),
  }));
}

/** Takes over only the fields that were rewritten, so that other alterations' changes stay. */
export function withChanges(sent: HttpReply, original: object, rewritten: object): HttpReply {
  const [before, after] = [new Map(Object.entries(original)), new Map(Object.entries(rewritten))];
  const changes = [...before.keys(), ...after.keys()]
    .filter((name) => before.get(name) !== after.get(name))
    .map((name): [string, unknown] => [name, after.get(name)]);
  const changed = (body: unknown) => ({ ...(body as object), ...Object.fromEntries(changes) });
  const { body } = sent;
  return {
    ...sent,
    body: typeof body === 'string' ? (stringify(changed(parse(body))) ?? '') : changed(body),
  };
}
