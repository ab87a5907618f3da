import { mergeShares } from '../alterations/wallet-variant.js';
import { betmakersVariations } from './betmakers.js';
import { callbackVariations } from './callbacks.js';
import { casinoVariations } from './casino.js';
import { operatorVariations } from './operator.js';
import { slotegratorVariations } from './slotegrator.js';
import { softbetVariations } from './softbet.js';
import { ucrmVariations } from './ucrm.js';
import { webServerVariations } from './web-server.js';

/** Correct wallets that answer otherwise than the reference wallet. None may be blamed. */
export const variations = mergeShares([
  ...casinoVariations,
  ...operatorVariations,
  ...callbackVariations,
  ...softbetVariations,
  ...betmakersVariations,
  ...slotegratorVariations,
  ...ucrmVariations,
  ...webServerVariations,
]);
