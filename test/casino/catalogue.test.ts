import { createHash } from 'node:crypto';
import { faker } from '@faker-js/faker/locale/en';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Catalogue } from '../../simulators/casino/catalogue/catalogue.js';
import { generateGames } from '../../simulators/casino/catalogue/generate-games.js';
import { jackpots } from '../../simulators/casino/catalogue/jackpots.js';
import { lobbyTables } from '../../simulators/casino/catalogue/lobby-tables.js';
import { freeSpinBets, stakeLimits } from '../../simulators/casino/catalogue/stakes.js';
import { tags } from '../../simulators/casino/catalogue/tags.js';
import { thumbnail } from '../../simulators/casino/catalogue/thumbnail.js';
import { defaultGameUuid } from '../../simulators/common/default-game.js';

const index = await new Catalogue(1).index();

test('a seed fixes the games, and another seed gives others', () => {
  expect(JSON.stringify(generateGames(7))).toBe(JSON.stringify(generateGames(7)));
  expect(generateGames(8)[0]).not.toEqual(generateGames(7)[0]);
});

test('the games keep the uuids that were released', () => {
  const uuids = generateGames(1).map(({ uuid }) => uuid);
  expect(createHash('sha1').update(uuids.join()).digest('hex')).toBe(
    'cc1b123783127c4dc1dfe238c7393dc49dcaff64',
  );
});

test('inventing games leaves the Faker of a user as it was', () => {
  faker.seed(3);
  const expected = faker.number.int();
  faker.seed(3);
  generateGames(1);
  expect(faker.number.int()).toBe(expected);
});

test('there are 5,000 games, however they are counted', () => {
  const categories = ['slots', 'table', 'live', 'other'] as const;
  expect(new Set(index.games.map((game) => game.uuid)).size).toBe(5000);
  expect(categories.map((category) => index.search({ category }).length)).toEqual([
    4471, 237, 6, 286,
  ]);
  for (const { name, gameCount, newest } of index.studios) {
    const games = index.search({ studio: name, order: 'newest' });
    expect([games.length, games[0]]).toEqual([gameCount, newest]);
  }
  expect(index.studios.reduce((sum, studio) => sum + studio.gameCount, 0)).toBe(5000);
  expect(new Set(index.games.flatMap((game) => game.tags))).toEqual(new Set(tags));
});

test("the default game and the operator's own are found without inventing the rest", async () => {
  const catalogue = new Catalogue(2, ['own-1']);
  const build = vi.spyOn(catalogue, 'index');
  const features = { category: 'slots', hasFreeSpins: true, hasBonusBuy: true };
  expect(await catalogue.find(defaultGameUuid)).toMatchObject(features);
  expect(await catalogue.find('own-1')).toMatchObject(features);
  expect(build).not.toHaveBeenCalled();
  expect(await catalogue.find('own-2')).toBeUndefined();
});

test("the operator's games join the catalogue once each", async () => {
  const listed = index.games[100]!.uuid;
  const catalogue = new Catalogue(1, ['own-1', 'own-1', defaultGameUuid, listed]);
  const joined = await catalogue.index();
  expect(joined.games).toHaveLength(5001);
  expect(joined.find(listed)).toEqual(await catalogue.find(listed));
});

test('a search finds the game that it describes, and only games like it', () => {
  fc.assert(
    fc.property(fc.nat(4999), (position) => {
      const game = index.games[position]!;
      const { category, hasBonusBuy, hasFreeSpins, isMobile } = game;
      const traits = { category, hasBonusBuy, hasFreeSpins, isMobile };
      const text = game.name.slice(2, 6).toUpperCase();
      const found = index.search({ ...traits, text, tag: game.tags[0]?.code });
      expect(found).toContain(game);
      for (const other of found) {
        expect(other).toMatchObject(traits);
        expect(other.name.toUpperCase()).toContain(text);
        expect(other.tags).toEqual(expect.arrayContaining(game.tags.slice(0, 1)));
      }
      expect(index.related(game)).not.toContain(game);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('free spins and tables are offered only by games that have them, within their limits', () => {
  const misfits = index.games.filter((game) => {
    const { totals, lineBets, coinValues } = freeSpinBets(game);
    const { min, max } = stakeLimits(game);
    const stakes = [
      ...totals.map((bet) => bet.amount),
      ...lineBets.flatMap((bet) =>
        coinValues.map((coin) => coin * BigInt(bet.coinsPerLine * bet.lines)),
      ),
      ...lobbyTables(game).flatMap((table) => [table.limits.min, table.limits.max]),
    ];
    return (
      totals.length > 0 !== game.hasFreeSpins ||
      lobbyTables(game).length > 0 !== game.hasLobby ||
      stakes.some((stake) => stake < min || stake > max)
    );
  });
  expect(misfits).toEqual([]);
});

test('jackpots grow with the clock', () => {
  expect(jackpots(60_000)[0]!.amount - jackpots(0)[0]!.amount).toBe(180n);
});

test('a name stays text in a thumbnail', () => {
  const svg = thumbnail({ ...index.games[0]!, name: '<b>R&B</b>' });
  expect(svg).toContain('&#60;b&#62;R&#38;B');
  expect(svg).not.toContain('<b>');
});
