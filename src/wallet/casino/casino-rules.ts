import { total, type Funds, type Player } from '../ledger/player.js';
import type { Transaction } from '../ledger/transactions.js';
import { clamp } from '../money/amounts.js';
import { parentIdOf, type Caller, type Play, type Refusal, type Wager } from './casino-calls.js';
import type { GameSession } from './game-sessions.js';

/** The casino's decisions, apart from its storage. A check gives the reason to refuse, if any. */
export interface CasinoRules {
  checkCaller: (player: Player, caller: Caller) => Refusal | undefined;
  /** For a call whose id has been seen before. */
  checkRepeat: (earlier: Transaction, play: Play) => Refusal | undefined;
  /** For a bet or win that its own reversal has overtaken. Unless refused, it moves nothing. */
  checkOvertaken: (wager: Wager) => Refusal | undefined;
  /** For a new bet above zero. Nothing else is refused for a lock, an expiry or a lack of funds. */
  checkStake: (player: Player, bet: Wager, session?: GameSession) => Refusal | undefined;
  /** Which balances a bet is taken from, or a win is paid to. */
  changeFor: (player: Player, wager: Wager) => Funds;
}

export const casinoRules: CasinoRules = {
  checkCaller: (player, caller) =>
    caller.currency === player.currency ? undefined : 'wrong-currency',

  checkRepeat(earlier, play) {
    const isSame =
      earlier.playerId === play.playerId &&
      earlier.amount === play.amount &&
      earlier.parentId === parentIdOf(play);
    return isSame ? undefined : 'id-reused';
  },

  // A refused win would be sent again and again, so it is acknowledged.
  checkOvertaken: ({ kind, amount }) =>
    kind === 'bet' && amount > 0n ? 'already-reversed' : undefined,

  checkStake(player, bet, session) {
    if (player.blocked) return 'player-blocked';
    if (session?.expired) return 'session-expired';
    return bet.amount > total(player) ? 'insufficient-funds' : undefined;
  },

  changeFor(player, { kind, amount }) {
    if (kind === 'win') return { cash: amount, bonus: 0n };
    const fromBonus = clamp(amount - clamp(player.cash, 0n, amount), 0n, player.bonus);
    return { cash: fromBonus - amount, bonus: -fromBonus };
  },
};
