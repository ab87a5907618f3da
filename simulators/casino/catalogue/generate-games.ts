import type { Faker } from '@faker-js/faker';
import { faker as sharedFaker } from '@faker-js/faker/locale/en';
import { exampleStudios } from './fixed-games.js';
import type { Game, GameCategory, Studio } from './game.js';
import { bonusBuyTag, freeSpinsTag, mechanicTags, themeTags } from './tags.js';

/** With the three example games, 5,000, in the proportions that SoftBet publishes. */
const gameCounts: readonly (readonly [GameCategory, number])[] = [
  ['slots', 4469],
  ['table', 237],
  ['live', 5],
  ['other', 286],
];
const gameTypes = {
  slots: ['slots'],
  table: ['roulette', 'blackjack', 'baccarat', 'poker'],
  live: ['roulette', 'blackjack', 'baccarat'],
  other: ['crash', 'keno', 'bingo', 'dice', 'scratch'],
};
const slotEndings = ['Gold', 'Riches', 'Quest', 'Reels', 'Fortune', 'Rush', 'Deluxe', 'Spins'];
const studioEndings = ['Gaming', 'Studios', 'Play', 'Interactive'];
const inventedStudioCount = 36;
const updatedSeconds = { min: Date.UTC(2019, 0) / 1000, max: Date.UTC(2026, 4) / 1000 };

/** Invents the games of a seed. Import it lazily: loading Faker takes longer than a scenario. */
export function generateGames(seed: number): Game[] {
  // An instance of our own, since seeding the shared one would disturb a user's tests. The class
  // is taken from it because the package's main entry loads every locale.
  const FakerClass = sharedFaker.constructor as typeof Faker;
  const faker = new FakerClass({ locale: sharedFaker.rawDefinitions, seed });
  const studios = [...exampleStudios, ...inventStudios(faker)];
  return gameCounts.flatMap(([category, count]) =>
    Array.from({ length: count }, (_, position) => {
      const game = inventGame(faker, category, studios);
      return { ...game, rareForm: rareFormOf(game, position) };
    }),
  );
}

/** Goes by position, since one more draw would change every game's uuid. */
function rareFormOf({ hasLobby, hasFreeSpins }: Game, position: number): Game['rareForm'] {
  if (hasLobby) return position % 2 === 1 ? 'single-table-limit' : undefined;
  if (!hasFreeSpins || position % 5 !== 4) return undefined;
  return position % 2 === 0 ? 'full-day-free-spins' : 'named-line-bets';
}

function inventStudios(faker: Faker): Studio[] {
  return faker.helpers
    .uniqueArray(() => faker.color.human(), inventedStudioCount / 2)
    .flatMap((colour) => faker.helpers.arrayElements(studioEndings, 2).map((end) => [colour, end]))
    .map((words, index) => ({ id: 300 + index, name: title(words) }));
}

function inventGame(faker: Faker, category: GameCategory, studios: Studio[]): Game {
  const pick = <Item>(items: readonly Item[]) => faker.helpers.arrayElement(items);
  const isSlot = category === 'slots';
  const type = pick(gameTypes[category]);
  const hasFreeSpins = isSlot && faker.datatype.boolean(0.7);
  const hasBonusBuy = isSlot && faker.datatype.boolean(0.12);
  return {
    uuid: Array.from({ length: 5 }, () =>
      faker.number.hex({ max: 0xffffffff }).padStart(8, '0'),
    ).join(''),
    name: title([
      faker.commerce.productAdjective(),
      faker.animal.type(),
      isSlot ? pick(slotEndings) : type,
    ]),
    // A few studios make most of the games.
    studio: pick(faker.datatype.boolean(0.3) ? exampleStudios : studios),
    category,
    type,
    isMobile: faker.datatype.boolean(0.85),
    hasFreeSpins,
    hasBonusBuy,
    hasLobby: category === 'live',
    tags: [
      ...(hasBonusBuy ? [bonusBuyTag] : []),
      ...(hasFreeSpins ? [freeSpinsTag] : []),
      ...(isSlot ? [pick(mechanicTags)] : []),
      pick(themeTags),
    ],
    updatedAtMs: faker.number.int(updatedSeconds) * 1000,
    rtp: faker.number.int({ min: 9200, max: 9800 }) / 100,
    reels: isSlot
      ? {
          count: pick([3, 5, 6]),
          lines: pick([5, 10, 20, 25, 40]),
          volatility: pick(['low', 'medium', 'high'] as const),
        }
      : undefined,
  };
}

function title(words: string[]): string {
  return words.join(' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
