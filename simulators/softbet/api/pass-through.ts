import type { Transaction } from '../../../src/core/sandbox/transaction.js';
import {
  formatMinorUnits,
  freeSpinBetListing,
  gameListing,
  jackpotListing,
  tagListing,
} from '../../casino/catalogue/listings.js';
import { stakeLimits } from '../../casino/catalogue/stakes.js';
import { thumbnailUrl } from '../../casino/catalogue/thumbnail.js';
import { defaultGameUuid } from '../../common/default-game.js';
import { settings } from '../settings.js';
import { indexOf } from './catalogue.js';
import { findGame } from './gates.js';
import type { Operations } from './operations.js';
import { reachUpstream } from './upstream.js';

const MOST_SPINS = 10_000;

const urlOf = ({ sandbox }: Transaction, path: string) =>
  `${sandbox.host.publicUrl}/api/v1/${path}`;

const currenciesOf = (tx: Transaction, only: string | undefined) =>
  only === undefined ? Object.keys(settings.of(tx.sandbox).usdRates) : [only];

/** The reads that SoftBet hands on to Slotegrator. */
export const passThroughOperations = {
  async listUpstreamGames(input, tx) {
    await reachUpstream(tx);
    return gameListing(await indexOf(tx), input, urlOf(tx, 'games'), (game) =>
      thumbnailUrl(tx.sandbox, 'softbet', game),
    );
  },
  async listGameTags(input, tx) {
    await reachUpstream(tx);
    return tagListing(input, urlOf(tx, 'game-tags'));
  },
  async listStakeLimits({ game_uuid: uuid, currency: only }, tx) {
    await reachUpstream(tx);
    const { min, max } = stakeLimits(await findGame(tx, uuid ?? defaultGameUuid));
    return currenciesOf(tx, only).map((currency) => ({
      game_uuid: uuid ?? null,
      currency,
      min: Number(formatMinorUnits(min, currency)),
      max: Number(formatMinorUnits(max, currency)),
    }));
  },
  async listFreeSpinLimits({ game_uuid: uuid, currency: only }, tx) {
    await reachUpstream(tx);
    const game = uuid === undefined ? undefined : await findGame(tx, uuid);
    const studios = game ? [game.studio] : (await indexOf(tx)).studios;
    return currenciesOf(tx, only).map((currency) => ({
      quantity: game?.hasFreeSpins === false ? 0 : MOST_SPINS,
      currency,
      providers: studios.map(({ name }) => name),
    }));
  },
  async listJackpots(_input, tx) {
    await reachUpstream(tx);
    return jackpotListing(tx.nowMs);
  },
  async listFreeSpinBets({ game_uuid: uuid, currency }, tx) {
    await reachUpstream(tx);
    return freeSpinBetListing(await findGame(tx, uuid), currency);
  },
} satisfies Partial<Operations>;
