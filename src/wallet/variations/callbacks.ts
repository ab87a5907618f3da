import { casinoProviders } from '../alterations/casino-providers.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapCallbacks } from '../alterations/wrap-callbacks.js';
import type { HttpReply } from '../http/http-reply.js';
import type { Alteration } from '../wallet-parts.js';

function refuseUnauthenticatedWith(status: number, body: HttpReply['body']): Alteration {
  return wrapCallbacks(() => ({ refuseUnauthenticated: () => ({ status, body }) }));
}

const leaveOutBonus = wrapCallbacks(({ reply }) => ({
  reply: (result, call) =>
    reply(
      'player' in result ? { ...result, player: { ...result.player, bonus: 0n } } : result,
      call,
    ),
}));

/** Answers that are as legal in one casino dialect as in the other. */
export const callbackVariations = sharesFor(casinoProviders, [
  { name: 'first-balance', alter: refuseUnauthenticatedWith(401, { error: 'invalid signature' }) },
  { name: 'cautious', alter: refuseUnauthenticatedWith(403, 'Forbidden') },
  { name: 'lenient', alter: leaveOutBonus },
  { name: 'stake-limit', alter: refuseUnauthenticatedWith(400, '') },
]);
