import { noFunds, type Funds, type Player } from '../ledger/player.js';
import type { Posting } from '../ledger/transactions.js';
import { clamp } from '../money/amounts.js';
import type { SportsBet } from './sports-bets.js';
import type { SportsCall, SportsKind, SportsRefusal } from './sports-calls.js';

/** What a call does to the money, and to its bet if it changes that. */
export interface SportsStep {
  change: Posting['change'];
  bet?: SportsBet;
}

/** The life of a bet, apart from its storage. A repeat never gets this far. */
export type SportsSteps = Record<
  SportsKind,
  (call: SportsCall, bet: SportsBet | undefined, player: Player) => SportsStep | SportsRefusal
>;

/** A change in the one balance that a call or a bet names. */
export function into({ isBonus }: { isBonus: boolean }, amount: bigint): Funds {
  return isBonus ? { cash: 0n, bonus: amount } : { cash: amount, bonus: 0n };
}

/** The one balance that a call names. */
export function balanceFor({ isBonus }: SportsCall, funds: Funds): bigint {
  return isBonus ? funds.bonus : funds.cash;
}

export const sportsSteps: SportsSteps = {
  // The only call that a lock or a lack of funds can stop.
  reserve(call, bet, player) {
    const { betId: id, isBonus, amount } = call;
    if (bet) return 'bet-exists';
    if (player.blocked) return 'player-blocked';
    if (amount > balanceFor(call, player)) return 'insufficient-funds';
    return {
      change: { ...into(call, -amount), held: amount },
      bet: { id, status: 'held', isBonus, stake: amount },
    };
  },

  confirm({ amount }, bet) {
    if (!bet) return 'unknown-bet';
    if (bet.status === 'refunded') return 'bet-closed';
    if (bet.status !== 'held') return { change: noFunds };
    if (amount > bet.stake) return 'above-reserve';
    return {
      change: { ...into(bet, bet.stake - amount), held: -bet.stake },
      bet: { ...bet, status: 'confirmed', stake: amount },
    };
  },

  refundBet({ betId: id, isBonus, amount }, bet) {
    // Remembered, so that a reserve which is still on its way holds nothing.
    if (!bet) return { change: noFunds, bet: { id, status: 'refunded', isBonus, stake: 0n } };
    if (bet.status === 'settled') return 'bet-closed';
    const returned = clamp(amount, 0n, bet.stake);
    const stake = bet.stake - returned;
    return {
      change: { ...into(bet, returned), held: bet.status === 'held' ? -returned : 0n },
      bet: { ...bet, status: stake === 0n ? 'refunded' : bet.status, stake },
    };
  },

  // A settled bet can be settled anew, since that is how a result is corrected.
  settleBet({ amount }, bet) {
    if (!bet) return 'unknown-bet';
    if (bet.status === 'refunded') return 'bet-closed';
    return {
      change: { cash: amount, bonus: 0n, held: bet.status === 'held' ? -bet.stake : 0n },
      bet: { ...bet, status: 'settled' },
    };
  },

  // Booked even if the winnings are spent: the player then owes them.
  debit: (call) => ({ change: into(call, -call.amount) }),

  credit(call, bet) {
    const change = into(call, call.amount);
    if (call.transactionType !== 'betpartialrefund' || bet?.status !== 'confirmed') {
      return { change };
    }
    return { change, bet: { ...bet, stake: clamp(bet.stake - call.amount, 0n, bet.stake) } };
  },
};
