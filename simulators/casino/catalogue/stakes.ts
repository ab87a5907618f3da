import type { Game, GameCategory } from './game.js';

// Amounts are minor units of whichever currency is asked for: 20 is 0.20 EUR, or 20 JPY.

export interface StakeLimits {
  readonly min: bigint;
  readonly max: bigint;
}

export interface FreeSpinBets {
  /** The stakes that a spin can have outright. */
  readonly totals: readonly { readonly id: number; readonly amount: bigint }[];
  /** Or a stake is coins per line × lines × the value of a coin. */
  readonly lineBets: readonly {
    readonly id: number;
    readonly coinsPerLine: number;
    readonly lines: number;
  }[];
  readonly coinValues: readonly bigint[];
}

const limits: Record<GameCategory, StakeLimits> = {
  slots: { min: 10n, max: 10_000n },
  table: { min: 100n, max: 100_000n },
  live: { min: 50n, max: 500_000n },
  other: { min: 10n, max: 20_000n },
};

export function stakeLimits(game: Game): StakeLimits {
  return limits[game.category];
}

/** Every list is empty for a game without free spins. */
export function freeSpinBets({ hasFreeSpins, reels }: Game): FreeSpinBets {
  if (!hasFreeSpins || !reels) return { totals: [], lineBets: [], coinValues: [] };
  return {
    totals: [10n, 20n, 40n, 50n, 100n, 200n, 500n].map((amount, at) => ({ id: at + 1, amount })),
    lineBets: [1, 2, 5].map((coinsPerLine, at) => ({
      id: at + 1,
      coinsPerLine,
      lines: reels.lines,
    })),
    coinValues: [2n, 5n, 10n],
  };
}
