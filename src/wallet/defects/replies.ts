import { casinoProviders as providers } from '../alterations/casino-providers.js';
import { negate, sumFunds } from '../ledger/player.js';
import type { VariantShare } from '../alterations/wallet-variant.js';
import { wrapPlay } from '../alterations/wrap-play.js';

export const replyDefects: VariantShare[] = [
  {
    name: 'wrong-reply',
    summary: 'The money is right, but a reply gives the balance from before its call',
    providers,
    alter: wrapPlay(async (play, next) => {
      const result = await next(play);
      if ('refusal' in result || result.outcome !== 'applied') return result;
      const before = sumFunds([result.player, negate(result.transaction.change)]);
      return { ...result, player: { ...result.player, ...before } };
    }),
  },
];
