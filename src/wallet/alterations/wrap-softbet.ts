import type { SoftbetDialect } from '../softbet/softbet-dialect.js';
import type { SoftbetReply } from '../softbet/softbet-replies.js';
import type { Alteration } from '../wallet-parts.js';

/** An alteration that replaces some of the steps of the SoftBet dialect. */
export function wrapSoftbet(
  replace: (dialect: SoftbetDialect) => Partial<SoftbetDialect>,
): Alteration {
  return { softbet: (dialect) => ({ ...dialect, ...replace(dialect) }) };
}

/** An alteration that rewrites the body of each successful SoftBet reply. */
export function rewriteSoftbetSuccess(
  rewrite: (reply: Extract<SoftbetReply, { status: 'RC_OK' }>) => object,
): Alteration {
  return wrapSoftbet(({ send }) => ({
    send: (reply) =>
      reply.status === 'RC_OK' ? { ...send(reply), body: rewrite(reply) } : send(reply),
  }));
}
