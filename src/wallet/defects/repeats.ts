import { randomUUID } from 'node:crypto';
import { casinoProviders as providers } from '../casino/casino-providers.js';
import type { VariantShare } from '../wallet-variant.js';
import { wrapPlay } from '../wrap-play.js';

export const repeatDefects: VariantShare[] = [
  {
    name: 'replay-applied',
    summary: 'A repeated call moves money again',
    providers,
    alter: wrapPlay(async (play, next) => {
      const result = await next(play);
      const isRepeat = 'outcome' in result && result.outcome === 'repeated';
      return isRepeat ? next({ ...play, externalId: randomUUID() }) : result;
    }),
  },
];
