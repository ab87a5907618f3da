import type { SlotegratorDialect } from '../slotegrator/slotegrator-dialect.js';
import type { SlotegratorSuccess } from '../slotegrator/slotegrator-replies.js';
import type { Alteration, Foundation } from '../wallet-parts.js';

/** An alteration that replaces some of the steps of the Slotegrator dialect. */
export function wrapSlotegrator(
  replace: (dialect: SlotegratorDialect, foundation: Foundation) => Partial<SlotegratorDialect>,
): Alteration {
  return {
    slotegrator: (dialect, foundation) => ({ ...dialect, ...replace(dialect, foundation) }),
  };
}

/** An alteration that rewrites the body of each successful Slotegrator reply. */
export function rewriteSlotegratorSuccess(
  rewrite: (reply: SlotegratorSuccess) => object,
): Alteration {
  return wrapSlotegrator(({ send }) => ({
    send: (reply) => ('balance' in reply ? { ...send(reply), body: rewrite(reply) } : send(reply)),
  }));
}
