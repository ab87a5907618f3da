import { mergeShares } from '../alterations/wallet-variant.js';
import { amountDefects } from './amounts.js';
import { betmakersBetDefects } from './betmakers-bets.js';
import { betmakersCredentialDefects } from './betmakers-credentials.js';
import { betmakersHoldDefects } from './betmakers-holds.js';
import { betmakersPathDefects } from './betmakers-paths.js';
import { betmakersRepeatDefects } from './betmakers-repeats.js';
import { betmakersDefects } from './betmakers.js';
import { callbackDefects } from './callbacks.js';
import { casinoPathDefects } from './casino-paths.js';
import { collisionDefects } from './collisions.js';
import { concurrencyDefects } from './concurrency.js';
import { crashDefects } from './crashes.js';
import { farReachingDefects } from './far-reaching.js';
import { repeatDefects } from './repeats.js';
import { replyDefects } from './replies.js';
import { reversalDefects } from './reversals.js';
import { roundDefects } from './rounds.js';
import { signingRecipeDefects } from './signing-recipes.js';
import { slotegratorRoundDefects } from './slotegrator-rounds.js';
import { slotegratorDefects } from './slotegrator.js';
import { softbetDefects } from './softbet.js';
import { ucrmAdapterDefects } from './ucrm-adapter.js';
import { ucrmBonusDefects } from './ucrm-bonuses.js';
import { ucrmGrantDefects } from './ucrm-grants.js';
import { ucrmOutboxDefects } from './ucrm-outbox.js';
import { ucrmReportDefects } from './ucrm-reports.js';

/**
 * Bugs that can be built into the wallet. A name switches its bug on in every dialect. In a wallet
 * with several, a later one wraps an earlier one, so one that replaces a step outright comes first.
 */
export const defects = mergeShares([
  ...repeatDefects,
  ...concurrencyDefects,
  ...reversalDefects,
  ...roundDefects,
  ...collisionDefects,
  ...amountDefects,
  ...replyDefects,
  ...signingRecipeDefects,
  ...callbackDefects,
  ...crashDefects,
  ...casinoPathDefects,
  ...farReachingDefects,
  ...softbetDefects,
  ...betmakersRepeatDefects,
  ...betmakersBetDefects,
  ...betmakersHoldDefects,
  ...betmakersPathDefects,
  ...betmakersDefects,
  ...betmakersCredentialDefects,
  ...slotegratorDefects,
  ...slotegratorRoundDefects,
  ...ucrmReportDefects,
  ...ucrmAdapterDefects,
  ...ucrmGrantDefects,
  ...ucrmBonusDefects,
  ...ucrmOutboxDefects,
]);
