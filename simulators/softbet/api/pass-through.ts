import type { Transaction } from '../../../src/core/index.js';
import {
  formatMinorUnits,
  freeSpinBetListing,
  gameListing,
  jackpotListing,
  tagListing,
} from '../../casino/catalogue/listings.js';
import { freeSpinBets, stakeLimits } from '../../casino/catalogue/stakes.js';
import { thumbnailUrl } from '../../casino/catalogue/thumbnail.js';
import { defaultGameUuid } from '../../common/default-game.js';
import { currencyProblem } from '../currency-problem.js';
import { settings } from '../settings.js';
import { indexOf } from './catalogue.js';
import { findGame } from './gates.js';
import type { Operations } from './operations.js';
import { reachUpstream, upstreamRefusal } from './upstream.js';

const MOST_SPINS = 10_000;

const urlOf = ({ sandbox }: Transaction, path: string) =>
  `${sandbox.host.publicUrl}/api/v1/${path}`;

const inMajorUnits = (units: bigint, currency: string) => Number(formatMinorUnits(units, currency));

function offered(tx: Transaction, currency: string): string {
  const problem = currencyProblem(tx, currency);
  if (problem) throw upstreamRefusal(problem);
  return currency;
}

function currenciesOf(tx: Transaction, only: string | undefined): string[] {
  return only === undefined ? Object.keys(settings.of(tx.sandbox).usdRates) : [offered(tx, only)];
}

/** The reads that SoftBet hands on to Slotegrator. */
export const passThroughOperations = {
  async listUpstreamGames(input, tx) {
    await reachUpstream(tx);
    const listing = gameListing(await indexOf(tx), input, urlOf(tx, 'games'), (game) =>
      thumbnailUrl(tx.sandbox, 'softbet', game),
    );
    // SoftBet's guide rules an RTP out, though Slotegrator's own document lists one.
    const items = listing.items.map(({ parameters, ...game }) => {
      if (!parameters) return game;
      const { rtp, ...others } = parameters;
      return { ...game, parameters: others };
    });
    return { ...listing, items };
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
      min: inMajorUnits(min, currency),
      max: inMajorUnits(max, currency),
    }));
  },
  async listFreeSpinLimits({ game_uuid: uuid, currency: only }, tx) {
    await reachUpstream(tx);
    const game = uuid === undefined ? undefined : await findGame(tx, uuid);
    const studios = game ? [game.studio] : (await indexOf(tx)).studios;
    const { totals } = freeSpinBets(game ?? (await findGame(tx, defaultGameUuid)));
    const [least, most] = [totals[0], totals.at(-1)];
    return currenciesOf(tx, only).map((currency) => ({
      game_uuid: uuid ?? null,
      min: least ? inMajorUnits(least.amount, currency) : null,
      max: most ? inMajorUnits(most.amount, currency) : null,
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
    return freeSpinBetListing(await findGame(tx, uuid), offered(tx, currency));
  },
} satisfies Partial<Operations>;
