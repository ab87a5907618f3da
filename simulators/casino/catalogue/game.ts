import type { Tag } from './tags.js';

export type GameCategory = 'slots' | 'table' | 'live' | 'other';

/** The maker of a game, which both APIs call its provider. */
export interface Studio {
  readonly id: number;
  readonly name: string;
}

export interface Game {
  readonly uuid: string;
  readonly name: string;
  readonly studio: Studio;
  readonly category: GameCategory;
  /** Finer than the category: `slots`, `roulette`, `crash`. */
  readonly type: string;
  readonly isMobile: boolean;
  readonly hasFreeSpins: boolean;
  readonly hasBonusBuy: boolean;
  readonly hasLobby: boolean;
  readonly tags: readonly Tag[];
  readonly updatedAtMs: number;
  /** A rare way in which the API describes the game, which a client has to be ready for. */
  readonly rareForm?: 'full-day-free-spins' | 'named-line-bets' | 'single-table-limit';
  /** A percentage. */
  readonly rtp: number;
  /** Slots only. */
  readonly reels?: {
    readonly count: number;
    readonly lines: number;
    readonly volatility: 'low' | 'medium' | 'high';
  };
}
