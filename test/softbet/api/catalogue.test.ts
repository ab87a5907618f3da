import { expect, test } from 'vitest';
import { GAME, openSoftBet } from '../client.js';

const sum = (items) => items.reduce((total, item) => total + item.game_count, 0);

test('the counts agree across the catalogue, providers and both kinds of category', async () => {
  const { get } = await openSoftBet({ gameUuids: ['own-1'] });
  const total = async (query, route = 'games/catalog') =>
    (await get(route, { ...query, per_page: 1 })).data.total;
  const [system, providers, curated] = await Promise.all(
    ['system-categories', 'providers', 'categories'].map(
      async (route) => (await get(route)).data.items,
    ),
  );
  expect([
    await total({}),
    sum(providers),
    sum(system.filter((one) => !one.virtual)),
    (await get('games')).data._meta.totalCount,
  ]).toEqual([5001, 5001, 5001, 5001]);
  for (const { slug, game_count } of system) {
    expect(await total({ category: slug })).toBe(game_count);
  }
  for (const { provider, game_count } of providers) {
    expect(await total({ provider })).toBe(game_count);
  }
  for (const { slug, game_count } of curated) {
    expect(game_count).toBeGreaterThan(0);
    expect(await total({}, `categories/${slug}/games`)).toBe(game_count);
  }
  expect(providers).toEqual(
    providers.toSorted((left, right) => right.game_count - left.game_count),
  );
});

test('every sort pages through each game once, and every filter agrees with the whole list', async () => {
  const { get } = await openSoftBet();
  const all = async (query) => {
    const page = async (page) =>
      (await get('games/catalog', { ...query, page, per_page: 100 })).data;
    const { total_pages: pages } = await page(1);
    const read = await Promise.all(Array.from({ length: pages + 1 }, (_, at) => page(at + 1)));
    return read.flatMap(({ items }) => items);
  };
  const uuids = (games) => games.map(({ uuid }) => uuid);
  const games = await all({});
  expect(new Set(uuids(games)).size).toBe(5000);
  const names = games.map(({ name }) => name.toLowerCase());
  expect(names).toEqual(names.toSorted());
  const tables = games.filter(({ category }) => category === 'table');
  const newest = await all({ category: 'table', sort: 'newest' });
  expect(newest.map((game) => game.release_ts)).toEqual(
    tables
      .map((game) => game.release_ts)
      .sort()
      .reverse(),
  );
  const byProvider = await all({ category: 'table', sort: 'provider' });
  expect(byProvider.map((game) => game.provider)).toEqual(
    tables.map((game) => game.provider).sort(),
  );

  for (const [query, fits] of [
    [{ category: 'bonus_buys' }, (game) => game.tag_codes.includes('bonus-buy')],
    [{ category: 'bonus_buys', has_bonus_buy: false }, () => false],
    [
      { provider: "Play'n GO", has_bonus_buy: false },
      (game) => game.provider === "Play'n GO" && !game.has_bonus_buy,
    ],
    [{ provider: 'netent' }, () => false],
    [{ is_mobile: false, is_freespins: true }, (game) => !game.is_mobile && game.has_freespins],
    [{ q: 'WOLF r' }, (game) => /wolf r/i.test(game.name)],
  ] as const) {
    expect(uuids(await all(query))).toEqual(uuids(games.filter(fits)));
  }
});

test('a page that is asked for again is the same, and still needs a signature', async () => {
  const { get } = await openSoftBet();
  const query = { category: 'live' };
  const { data } = await get('games/catalog', query);
  expect((await get('games/catalog', query)).data).toEqual(data);
  const forged = { headers: { 'X-Sign': 'forged' } };
  expect((await get('games/catalog', query, forged)).outcome).toBe('401 hmac_bad_sign');
});

test('a bad parameter is refused by name', async () => {
  const { get } = await openSoftBet();
  expect((await get('games/catalog', { category: 'poker' })).outcome).toBe('400 unknown_category');
  expect((await get('categories/none/games')).outcome).toBe('404 not_found');
  for (const query of [
    'page=0',
    'page=Infinity',
    'per_page=101',
    'per_page=1.5',
    'sort=x',
    'is_mobile=maybe',
  ]) {
    const [field, value] = query.split('=');
    const { outcome, error } = await get('games/catalog', { [field!]: value });
    expect([outcome, error.details]).toEqual(['422 invalid_input', { field }]);
  }
});

test('the seed picks the games, and the config the curated categories', async () => {
  const categories = [{ slug: 'ours', label: 'Ours', gameUuids: [GAME, 'gone', GAME] }];
  const [usual, other] = [await openSoftBet(), await openSoftBet({ catalogueSeed: 2, categories })];
  const first = async ({ get }) =>
    (await get('games/catalog', { category: 'table' })).data.items[0].uuid;
  expect(await first(other)).not.toBe(await first(usual));
  expect((await other.get('categories')).data.items).toEqual([
    { slug: 'ours', label: 'Ours', game_count: 1 },
  ]);
});

test('thumbnails are served here, with no credentials', async () => {
  const { get } = await openSoftBet({ gameUuids: ['own/game 1'] });
  const [game] = (await get('games/catalog', { q: 'House Slot' })).data.items;
  const response = await fetch(game.image_url);
  expect(response.headers.get('content-type')).toBe('image/svg+xml');
  expect(await response.text()).toContain('<title>House Slot 1</title>');
  expect((await fetch(game.image_url.replace('own', 'other'))).status).toBe(404);
});

test("the routes that pass through keep Slotegrator's paging and expansions", async () => {
  const { get, url } = await openSoftBet();
  const expand = 'tags,parameters,images,related_games';
  const { data } = await get('games', { page: 2, 'per-page': 80, expand });
  expect(data._meta).toEqual({ totalCount: 5000, pageCount: 100, currentPage: 2, perPage: 50 });
  expect(data._links.next.href).toMatch(new RegExp(`^${url}/api/v1/games\\?expand=.*&page=3`));
  expect(Object.keys(data.items[0])).toEqual(expect.arrayContaining(expand.split(',')));
  expect((await get('games', { page: 100 })).data._links).not.toHaveProperty('next');
  expect((await get('game-tags')).data.items[0]).not.toHaveProperty('category');
  expect((await get('game-tags', { expand: 'category' })).data.items[0]).toHaveProperty('category');
});

test('limits follow the currency, and jackpots the clock', async () => {
  const { get, advance } = await openSoftBet();
  const limits = (await get('limits', { game_uuid: GAME })).data;
  expect(limits).toContainEqual({ game_uuid: GAME, currency: 'EUR', min: 0.1, max: 100 });
  expect(limits).toContainEqual({ game_uuid: GAME, currency: 'JPY', min: 10, max: 10_000 });
  expect((await get('limits', { game_uuid: 'none' })).outcome).toBe('422 invalid_game_uuid');
  const [table] = (await get('games/catalog', { category: 'table' })).data.items;
  expect((await get('limits/freespin', { game_uuid: table.uuid, currency: 'EUR' })).data).toEqual([
    {
      game_uuid: table.uuid,
      min: null,
      max: null,
      quantity: 0,
      currency: 'EUR',
      providers: [table.provider],
    },
  ]);
  const before = (await get('jackpots')).data;
  await advance(3_600_000);
  expect((await get('jackpots')).data).not.toEqual(before);
});

test('no game comes with an RTP, whatever is expanded', async () => {
  const { get } = await openSoftBet();
  const { data } = await get('games', { expand: 'tags,parameters,images,related_games' });
  expect(data.items[0].parameters).toHaveProperty('volatility');
  expect(JSON.stringify(data)).not.toMatch(/"rtp"/);
});

test("the limits on free spins are the ends of the game's stakes", async () => {
  const { get } = await openSoftBet();
  const query = { game_uuid: GAME, currency: 'EUR' };
  const stakes = (await get('freespins/bets', query)).data.total_bets.map(({ amount }) => amount);
  expect((await get('limits/freespin', query)).data).toMatchObject([
    { ...query, min: Math.min(...stakes), max: Math.max(...stakes) },
  ]);
});
