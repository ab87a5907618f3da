import { LRUCache } from 'lru-cache';
import type { Game, GameCategory, Studio } from './game.js';

export interface GameQuery {
  category?: GameCategory;
  /** A studio's exact name. */
  studio?: string;
  tag?: string;
  hasBonusBuy?: boolean;
  hasFreeSpins?: boolean;
  isMobile?: boolean;
  /** Part of the name, in any case. */
  text?: string;
  /** `name` by default. */
  order?: keyof typeof orders;
}

export interface StudioSummary extends Studio {
  readonly gameCount: number;
  readonly newest: Game;
}

const compareText = (left: string, right: string) => (left < right ? -1 : left > right ? 1 : 0);

// Each sorts a list that is already in name order, so ties fall alike on every page.
const orders = {
  name: () => 0,
  newest: (left: Game, right: Game) => right.updatedAtMs - left.updatedAtMs,
  studio: (left: Game, right: Game) => compareText(left.studio.name, right.studio.name),
};

/** All the games of a catalogue, ready to be searched. */
export class GameIndex {
  /** In name order. */
  readonly games: readonly Game[];
  /** The studio with the most games comes first. */
  readonly studios: readonly StudioSummary[];
  readonly #byUuid: ReadonlyMap<string, Game>;
  // A lobby asks the same few questions all day.
  readonly #answers = new LRUCache<string, readonly Game[]>({ max: 128 });

  /** Of two games with one uuid, the later is kept. */
  constructor(games: readonly Game[]) {
    this.#byUuid = new Map(games.map((game) => [game.uuid, game]));
    this.games = [...this.#byUuid.values()]
      .map((game) => ({ game, key: game.name.toLowerCase() }))
      .sort((left, right) => compareText(left.key, right.key))
      .map(({ game }) => game);
    this.studios = summariseStudios(this.games);
  }

  find(uuid: string): Game | undefined {
    return this.#byUuid.get(uuid);
  }

  search(query: GameQuery): readonly Game[] {
    const key = JSON.stringify(query);
    let games = this.#answers.get(key);
    if (!games) {
      games = this.games.filter(matcher(query)).sort(orders[query.order ?? 'name']);
      this.#answers.set(key, games);
    }
    return games;
  }

  /** Up to three other games of the same studio and category. */
  related(game: Game): readonly Game[] {
    return this.search({ studio: game.studio.name, category: game.category })
      .slice(0, 4)
      .filter(({ uuid }) => uuid !== game.uuid)
      .slice(0, 3);
  }
}

function matcher(query: GameQuery): (game: Game) => boolean {
  const text = query.text?.toLowerCase();
  const fits = <Value>(wanted: Value | undefined, actual: Value) =>
    wanted === undefined || wanted === actual;
  return (game) =>
    fits(query.category, game.category) &&
    fits(query.studio, game.studio.name) &&
    fits(query.hasBonusBuy, game.hasBonusBuy) &&
    fits(query.hasFreeSpins, game.hasFreeSpins) &&
    fits(query.isMobile, game.isMobile) &&
    (query.tag === undefined || game.tags.some(({ code }) => code === query.tag)) &&
    (text === undefined || game.name.toLowerCase().includes(text));
}

function summariseStudios(games: readonly Game[]): StudioSummary[] {
  const studios = new Map<number, StudioSummary>();
  for (const game of games) {
    const { gameCount = 0, newest = game } = studios.get(game.studio.id) ?? {};
    studios.set(game.studio.id, {
      ...game.studio,
      gameCount: gameCount + 1,
      newest: game.updatedAtMs > newest.updatedAtMs ? game : newest,
    });
  }
  return [...studios.values()].sort((left, right) => right.gameCount - left.gameCount);
}
