import { defaultGameUuid } from '../../common/default-game.js';
import type { Game, Studio } from './game.js';
import { bonusBuyTag, freeSpinsTag } from './tags.js';

const pragmaticPlay = { id: 1, name: 'PragmaticPlay' };
const belatra = { id: 255, name: 'Belatra Games' };
const house = { id: 999, name: 'House Games' };

/** The studios that SoftBet's guide names, so that its example queries find games. */
export const exampleStudios: readonly Studio[] = [
  pragmaticPlay,
  { id: 2, name: 'NetEnt' },
  { id: 3, name: "Play'n GO" },
  belatra,
];

const liveGame: Game = {
  uuid: '11fe0b6e2e38d76c4a40bf6ab7235f92c5e7a0c1',
  name: 'Studio Roulette',
  studio: pragmaticPlay,
  category: 'live',
  type: 'roulette',
  isMobile: true,
  hasFreeSpins: false,
  hasBonusBuy: false,
  hasLobby: true,
  tags: [],
  updatedAtMs: Date.parse('2024-03-01T09:00:00Z'),
  rtp: 97.3,
};

/** The games that no seed changes: those that examples name, and the operator's own. */
export function fixedGames(ownUuids: readonly string[]): ReadonlyMap<string, Game> {
  const games = [
    ...ownUuids.map((uuid, index) => fullSlot(uuid, `House Slot ${index + 1}`, house)),
    fullSlot(defaultGameUuid, 'Sweet Bonanza', pragmaticPlay),
    fullSlot('954eb970119c67043bd42b6a8d7c9b6534a352e4', '#buybonus New York', belatra),
    liveGame,
  ];
  return new Map(games.map((game) => [game.uuid, game]));
}

/** Has every feature, so that any scenario can be played on it. */
function fullSlot(uuid: string, name: string, studio: Studio): Game {
  return {
    uuid,
    name,
    studio,
    category: 'slots',
    type: 'slots',
    isMobile: true,
    hasFreeSpins: true,
    hasBonusBuy: true,
    hasLobby: false,
    tags: [bonusBuyTag, freeSpinsTag],
    updatedAtMs: Date.parse('2024-08-28T11:11:16Z'),
    rtp: 96.5,
    reels: { count: 5, lines: 20, volatility: 'high' },
  };
}
