import { LRUCache } from 'lru-cache';
import { fixedGames } from './fixed-games.js';
import { GameIndex } from './game-index.js';
import type { Game } from './game.js';

// Sandboxes and providers with the same settings share one copy of the games.
const indexes = new LRUCache<string, Promise<GameIndex>>({ max: 8 });

/**
 * 5,000 games, the same for the same seed, and the operator's own. It is cheap to construct:
 * the games are invented when they are first needed.
 */
export class Catalogue {
  readonly #seed: number;
  readonly #fixed: ReadonlyMap<string, Game>;
  readonly #key: string;

  constructor(seed: number, ownUuids: readonly string[] = []) {
    this.#seed = seed;
    this.#fixed = fixedGames(ownUuids);
    this.#key = JSON.stringify([seed, ownUuids]);
  }

  /** Finds the default game and the operator's own without inventing the rest. */
  async find(uuid: string): Promise<Game | undefined> {
    return this.#fixed.get(uuid) ?? (await this.index()).find(uuid);
  }

  index(): Promise<GameIndex> {
    let index = indexes.get(this.#key);
    if (!index) {
      index = import('./generate-games.js').then(
        ({ generateGames }) =>
          new GameIndex([...generateGames(this.#seed), ...this.#fixed.values()]),
      );
      indexes.set(this.#key, index);
    }
    return index;
  }
}
