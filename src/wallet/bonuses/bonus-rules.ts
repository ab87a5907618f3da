import type { Funds, Player } from '../ledger/player.js';
import type { Bonus, BonusTerms, Ending } from './bonus.js';

export type GrantRefusal =
  'duplicate' | 'unknown-player' | 'wrong-currency' | 'player-blocked' | 'too-many-bonuses';

/** The operator's policy on bonuses, apart from their storage. */
export interface BonusRules {
  /** For a grant whose id is new. */
  checkGrant: (player: Player, terms: BonusTerms, open: Bonus[]) => GrantRefusal | undefined;
  /** What a stake on a game adds to the progress. */
  progressOf: (stake: bigint, gameUuid?: string) => bigint;
  isOverMaxBet: (bonus: Bonus, stake: bigint) => boolean;
  /** What happens to the money that is left of a bonus. */
  changeAtEnd: (ending: Ending, left: bigint) => Funds;
}

const maxOpenBonuses = 100;

/** @param contributions Percentages by game uuid. Any other game is taken for `slots`. */
export function createBonusRules(contributions: Record<string, number> = {}): BonusRules {
  const percents = new Map(Object.entries(contributions));
  return {
    checkGrant(player, terms, open) {
      if (player.blocked) return 'player-blocked';
      if (terms.currency !== player.currency) return 'wrong-currency';
      return open.length < maxOpenBonuses ? undefined : 'too-many-bonuses';
    },

    progressOf(stake, gameUuid = 'slots') {
      const percent = percents.get(gameUuid) ?? percents.get('slots') ?? 100;
      return (stake * BigInt(percent)) / 100n;
    },

    isOverMaxBet: ({ maxBet }, stake) => maxBet !== undefined && stake > maxBet,

    changeAtEnd: (ending, left) => ({ cash: ending === 'completed' ? left : 0n, bonus: -left }),
  };
}
