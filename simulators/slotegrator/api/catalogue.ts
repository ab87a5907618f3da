import type { ApiReply, Handler, Transaction } from '../../../src/core/index.js';
import type { operations } from '../../../src/generated/slotegrator-api.js';
import { catalogueOf } from '../../casino/catalogue/catalogue-of.js';
import type { Game } from '../../casino/catalogue/game.js';
import {
  formatMinorUnits,
  freeSpinBetListing,
  gameListing,
  jackpotListing,
  tagListing,
  type ListingQuery,
} from '../../casino/catalogue/listings.js';
import { lobbyTables } from '../../casino/catalogue/lobby-tables.js';
import type { StakeLimits } from '../../casino/catalogue/stakes.js';
import { thumbnailUrl } from '../../casino/catalogue/thumbnail.js';
import { admitCall } from '../../common/rate-limit.js';
import { settings } from '../settings.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { recentListings } from '../state.js';
import { paramsOf, type SlotegratorRequest } from './read-request.js';
import { refusal, success } from './replies.js';

const JACKPOTS_CACHED_MS = 60_000;

type GameQuery = operations['getLobby']['parameters']['query'];

export async function findGame({ sandbox }: Transaction, uuid: string): Promise<Game> {
  const game = await catalogueOf(settings.of(sandbox)).find(uuid);
  if (game) return game;
  throw refusal(404, `There is no game ${uuid}. Take one from /games, or add it to gameUuids.`);
}

const listGames: Handler<SlotegratorRequest> = async (request, tx) => {
  const { sandbox } = tx;
  const section = settings.of(sandbox);
  const { gamesPerSecond = 0 } = section;
  if (!(await admitCall(tx, recentListings, gamesPerSecond))) {
    throw refusal(429, `The limit on /games is ${gamesPerSecond} a second. Pause between pages.`);
  }
  const query = paramsOf(request, tx) as ListingQuery;
  const index = await catalogueOf(section).index();
  const imageOf = (game: Game) => thumbnailUrl(sandbox, 'slotegrator', game);
  return paged(gameListing(index, query, urlOf('listGamesIndex', tx), imageOf));
};

export const catalogueHandlers: Record<string, Handler<SlotegratorRequest>> = {
  listGames,
  listGamesIndex: listGames,

  listGameTags: (request, tx) =>
    paged(tagListing(paramsOf(request, tx) as ListingQuery, urlOf('listGameTags', tx))),

  async getLobby(request, tx) {
    const { game_uuid, currency, technology = 'html5' } = paramsOf(request, tx) as GameQuery;
    const game = await findGame(tx, game_uuid);
    const inMajorUnits = (units: bigint) => Number(formatMinorUnits(units, currency));
    const limitsOf = ({ min, max }: StakeLimits) => {
      const limit = { currency, min: inMajorUnits(min), max: inMajorUnits(max) };
      return game.rareForm === 'single-table-limit' ? limit : [limit];
    };
    const tables = technology.toLowerCase() === 'html5' ? lobbyTables(game) : [];
    const lobby = tables.map(({ id, name, dealerName, limits }) => ({
      lobbyData: id,
      tableId: id,
      name,
      dealerName,
      technology: 'html5',
      isOpen: true,
      openTime: '00:00:00',
      closeTime: '23:59:59',
      dealerAvatar: thumbnailUrl(tx.sandbox, 'slotegrator', game),
      limits: limitsOf(limits),
    }));
    return success({ lobby } satisfies ApiSchemas['Lobby']);
  },

  async listFreespinBets(request, tx) {
    const { game_uuid, currency } = paramsOf(request, tx) as GameQuery;
    return success(freeSpinBetListing(await findGame(tx, game_uuid), currency));
  },

  listJackpots: (_request, tx) =>
    success(jackpotListing(tx.nowMs - (tx.nowMs % JACKPOTS_CACHED_MS))),
};

function urlOf(operationId: string, { sandbox }: Transaction): string {
  return sandbox.host.publicUrl + (apiSpec.operations.get(operationId)?.path ?? '');
}

function paged(page: ApiSchemas['GamePage' | 'TagPage']): ApiReply {
  const { totalCount, pageCount, currentPage, perPage } = page._meta;
  const links = Object.entries(page._links).map(([name, { href }]) => `<${href}>; rel=${name}`);
  const headers = {
    'x-pagination-total-count': String(totalCount),
    'x-pagination-page-count': String(pageCount),
    'x-pagination-current-page': String(currentPage),
    'x-pagination-per-page': String(perPage),
    link: links.join(', '),
  };
  return { ...success(page), headers };
}
