import { formatAmount, subunitOf } from '../../../src/core/index.js';
import type { components } from '../../../src/generated/slotegrator-api.js';
import type { GameIndex } from './game-index.js';
import type { Game } from './game.js';
import { jackpots } from './jackpots.js';
import { freeSpinBets } from './stakes.js';
import { tags } from './tags.js';

// The catalogue in Slotegrator's shapes, which SoftBet passes through.
type Schemas = components['schemas'];

const MOST_PER_PAGE = 50;
const LINE_BET_NAMES = ['min', 'mid', 'max'] as const;

export interface ListingQuery {
  page?: number;
  'per-page'?: number;
  expand?: string;
}

const flag = (value: boolean) => (value ? 1 : 0);
const expansions = ({ expand = '' }: ListingQuery) => expand.split(',').map((name) => name.trim());

export function formatMinorUnits(units: bigint, currency: string): string {
  return formatAmount(units * subunitOf(currency), currency);
}

/** `url` is the route's, for the links to other pages. */
export function gameListing(
  index: GameIndex,
  query: ListingQuery,
  url: string,
  imageOf: (game: Game) => string,
): Schemas['GamePage'] {
  const expand = expansions(query);
  return listing(index.games, query, url, (game) => ({
    uuid: game.uuid,
    name: game.name,
    image: imageOf(game),
    type: game.type,
    provider: game.studio.name,
    provider_id: game.studio.id,
    technology: 'HTML5',
    label: game.studio.name,
    has_lobby: flag(game.hasLobby),
    is_mobile: flag(game.isMobile),
    has_freespins: flag(game.hasFreeSpins),
    has_tables: flag(game.hasLobby),
    freespin_valid_until_full_day: flag(game.rareForm === 'full-day-free-spins'),
    ...(expand.includes('tags') && { tags: game.tags.map(({ code, label }) => ({ code, label })) }),
    ...(expand.includes('parameters') && {
      parameters: {
        rtp: game.rtp,
        volatility: game.reels?.volatility ?? null,
        reels_count: game.reels ? String(game.reels.count) : null,
        lines_count: game.reels?.lines ?? null,
      },
    }),
    ...(expand.includes('images') && {
      images: [{ name: game.name, file: `${game.uuid}.svg`, url: imageOf(game), type: 'regular' }],
    }),
    ...(expand.includes('related_games') && {
      related_games: index
        .related(game)
        .map(({ uuid, isMobile }) => ({ uuid, is_mobile: flag(isMobile) })),
    }),
  }));
}

export function tagListing(query: ListingQuery, url: string): Schemas['TagPage'] {
  const withCategory = expansions(query).includes('category');
  return listing(tags, query, url, ({ category, ...tag }) =>
    withCategory ? { ...tag, category } : tag,
  );
}

export function jackpotListing(nowMs: number): Schemas['Jackpots'] {
  return jackpots(nowMs).map(({ name, amount, currency, studio }) => ({
    name,
    amount: formatMinorUnits(amount, currency),
    currency,
    provider: studio.name,
  }));
}

export function freeSpinBetListing(game: Game, currency: string): Schemas['FreespinBets'] {
  const { coinValues, lineBets, totals } = freeSpinBets(game);
  const names = game.rareForm === 'named-line-bets' ? LINE_BET_NAMES : [];
  return {
    denominations: coinValues.map((value) => formatMinorUnits(value, currency)),
    bets: lineBets.map(({ id, coinsPerLine, lines }, position) => ({
      bet_id: String(id),
      bet_per_line: names[position] ?? coinsPerLine,
      lines,
    })),
    total_bets: totals.map(({ id, amount }) => ({
      bet_id: id,
      amount: Number(formatMinorUnits(amount, currency)),
    })),
  };
}

function listing<Source, Item>(
  all: readonly Source[],
  query: ListingQuery,
  url: string,
  toItem: (source: Source) => Item,
) {
  const { page = 1, expand } = query;
  const perPage = Math.min(query['per-page'] ?? MOST_PER_PAGE, MOST_PER_PAGE);
  const pageCount = Math.ceil(all.length / perPage);
  const link = (to: number) => {
    const fields = { ...(expand && { expand }), page: `${to}`, 'per-page': `${perPage}` };
    return { href: `${url}?${new URLSearchParams(fields).toString()}` };
  };
  return {
    items: all.slice((page - 1) * perPage, page * perPage).map(toItem),
    _links: {
      self: link(page),
      ...(page < pageCount && { next: link(page + 1) }),
      last: link(pageCount),
    },
    _meta: { totalCount: all.length, pageCount, currentPage: page, perPage },
  };
}
