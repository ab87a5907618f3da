import type { Sandbox, Transaction } from '../../../src/core/index.js';
import { catalogueOf } from '../../casino/catalogue/catalogue-of.js';
import type { GameQuery } from '../../casino/catalogue/game-index.js';
import type { Game } from '../../casino/catalogue/game.js';
import { thumbnailUrl } from '../../casino/catalogue/thumbnail.js';
import { accountOf } from '../account.js';
import { settings } from '../settings.js';
import type { ApiSchemas } from '../specs.js';
import type { Operations } from './operations.js';
import { SoftBetRefusal } from './replies.js';

const systemCategories: (Omit<ApiSchemas['Category'], 'game_count'> & { query: GameQuery })[] = [
  { slug: 'slots', label: 'Slots', query: { category: 'slots' } },
  { slug: 'table', label: 'Table Games', query: { category: 'table' } },
  { slug: 'live', label: 'Live Dealers', query: { category: 'live' } },
  { slug: 'bonus_buys', label: 'Bonus Buys', query: { hasBonusBuy: true }, virtual: true },
  { slug: 'other', label: 'Other', query: { category: 'other' } },
];

export const indexOf = ({ sandbox }: Transaction) => catalogueOf(settings.of(sandbox)).index();

const releaseOf = (game: Game) => `${new Date(game.updatedAtMs).toISOString().slice(0, 19)}+00:00`;

export const catalogueOperations = {
  async listSystemCategories(_input, tx) {
    const index = await indexOf(tx);
    const items = systemCategories.map(({ query, ...category }) => ({
      ...category,
      game_count: index.search(query).length,
    }));
    return { items, total: items.length };
  },
  async listProviders(_input, tx) {
    const items = (await indexOf(tx)).studios.map(({ name, gameCount, newest }) => ({
      provider: name,
      game_count: gameCount,
      latest_release: releaseOf(newest),
      sample_image: thumbnailUrl(tx.sandbox, 'softbet', newest),
    }));
    return { items, total: items.length };
  },
  async browseCatalogue(input, tx) {
    const { category, hasBonusBuy = input.has_bonus_buy } = queryOfCategory(input.category);
    const games = (await indexOf(tx)).search({
      category,
      hasBonusBuy,
      studio: input.provider,
      isMobile: input.is_mobile,
      hasFreeSpins: input.is_freespins,
      text: input.q,
      order: input.sort === 'provider' ? 'studio' : input.sort,
    });
    const contradictory = hasBonusBuy === true && input.has_bonus_buy === false;
    return pageOf(tx.sandbox, contradictory ? [] : games, input);
  },
  listCuratedCategories: async (_input, tx) => ({
    items: (await curatedCategories(tx)).map(({ games, ...category }) => ({
      ...category,
      game_count: games.length,
    })),
  }),
  async listCuratedGames(input, tx) {
    const category = (await curatedCategories(tx)).find(({ slug }) => slug === input.slug);
    if (!category) throw new SoftBetRefusal(404, 'not_found', 'No curated category has this slug.');
    return pageOf(tx.sandbox, category.games, input);
  },
} satisfies Partial<Operations>;

function queryOfCategory(slug: string | undefined): GameQuery {
  if (slug === undefined) return {};
  const category = systemCategories.find((one) => one.slug === slug);
  if (category) return category.query;
  const slugs = systemCategories.map((one) => one.slug).join(', ');
  throw new SoftBetRefusal(400, 'unknown_category', `category must be one of ${slugs}`);
}

async function curatedCategories(tx: Transaction) {
  const index = await indexOf(tx);
  const configured = (await accountOf(tx)).categories?.map(({ gameUuids, ...category }) => ({
    ...category,
    games: [...new Set(gameUuids)].flatMap((uuid) => index.find(uuid) ?? []),
  }));
  if (configured) return configured;
  const picks = index.search({ hasBonusBuy: true, hasFreeSpins: true, order: 'newest' });
  return [
    { slug: 'top-picks', label: 'Top Picks', games: picks.slice(0, 24) },
    { slug: 'megaways', label: 'Megaways', games: index.search({ tag: 'megaways' }) },
    { slug: 'christmas', label: 'Christmas', games: index.search({ tag: 'christmas' }) },
  ];
}

function pageOf(
  sandbox: Sandbox,
  games: readonly Game[],
  { page = 1, per_page: perPage = 60 }: { page?: number; per_page?: number },
): ApiSchemas['GamePage'] {
  return {
    items: games.slice((page - 1) * perPage, page * perPage).map((game) => itemOf(sandbox, game)),
    total: games.length,
    page,
    per_page: perPage,
    total_pages: Math.ceil(games.length / perPage),
  };
}

function itemOf(sandbox: Sandbox, game: Game): ApiSchemas['Game'] {
  return {
    uuid: game.uuid,
    name: game.name,
    provider: game.studio.name,
    provider_id: game.studio.id,
    category: game.category,
    type: game.type,
    technology: 'HTML5',
    image_url: thumbnailUrl(sandbox, 'softbet', game),
    is_mobile: game.isMobile,
    has_freespins: game.hasFreeSpins,
    has_bonus_buy: game.hasBonusBuy,
    has_lobby: game.hasLobby,
    tag_codes: game.tags.map(({ code }) => code),
    release_ts: releaseOf(game),
  };
}
