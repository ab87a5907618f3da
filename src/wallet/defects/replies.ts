import { casinoProviders } from '../alterations/casino-providers.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';
import { negate, sumFunds } from '../ledger/player.js';

export const replyDefects = sharesFor(casinoProviders, [
  {
    name: 'wrong-reply',
    summary: 'The money is right, but a reply gives the balance from before its call',
    alter: wrapPlay(async (play, next) => {
      const result = await next(play);
      if ('refusal' in result || result.outcome !== 'applied') return result;
      const before = sumFunds([result.player, negate(result.transaction.change)]);
      return { ...result, player: { ...result.player, ...before } };
    }),
  },
]);
