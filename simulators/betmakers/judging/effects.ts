import type { Route } from '../call.js';
import { faceValueOf } from '../face-value.js';
import { mustAccept } from './acceptance.js';
import type { Effect } from './assess-first.js';
import { spendable } from './assess-reserve.js';
import type { BetNote, Case } from './case.js';

const REFUND_ABOVE_STAKE = 'A refund is paid in full, though less than that is left of its stake';

/** What each call that follows a reserve must do, given how far its bet has got at the wallet. */
export const effects: Record<Exclude<Route, 'reserve'>, (one: Case) => Effect> = {
  confirm(one) {
    const { call, bet, amount, rules } = one;
    if (bet?.state === 'refunded') return { moves: 0n, moneyRule: rules.lateCallCancelled };
    const moneyRule = rules.stakeChargedOnce;
    if (bet?.state !== 'held' || amount > bet.stake) {
      return { moves: 0n, orMoves: [-amount, faceValueOf(call)], moneyRule };
    }
    // A wallet may stop a bet at its last step if the player has been locked since the reserve.
    const mayRefuse = one.blocked || one.expired;
    return {
      moves: bet.stake - amount,
      moneyRule,
      bet: { ...bet, state: 'confirmed', stake: amount },
      decision: mayRefuse ? [] : mustAccept(one, rules.validCallAccepted, 'its stake is held'),
    };
  },

  refundBet(one) {
    const { bet, amount, rules } = one;
    const stake = bet?.stake ?? 0n;
    const refunded: BetNote = { state: 'refunded', stake: 0n };
    if (amount > stake || !bet) {
      // No bet of BetMakers' has such a refund, so a wallet may ignore it.
      const orMoves = amount > (bet?.reserved ?? amount) ? [0n] : [];
      const excess = stake > 0n ? REFUND_ABOVE_STAKE : undefined;
      return { moves: stake, orMoves, excess, moneyRule: rules.singleReversal, bet: refunded };
    }
    const moneyRule = rules.stakeRefunded;
    if (bet.state === 'settled') return { moves: 0n, orMoves: [amount], moneyRule };
    if (amount < stake) {
      return {
        moves: amount,
        orMoves: [stake],
        moneyRule,
        bet: { ...bet, stake: stake - amount, partlyRefunded: true },
      };
    }
    // After a partial refund the amount is not the bet's first stake, which a wallet may insist on.
    const decision = bet.partlyRefunded ? [] : mustAccept(one, rules.validCallAccepted);
    return { moves: amount, moneyRule, bet: refunded, decision };
  },

  settleBet(one) {
    const { bet, amount, rules } = one;
    if (!isPlaced(bet)) return { moves: amount, orMoves: [0n], moneyRule: rules.winningsPaid };
    const settled = { moves: amount, bet: { ...bet, state: 'settled', payout: amount } } as const;
    if (bet.state === 'confirmed') {
      const decision = mustAccept(one, rules.validCallAccepted);
      return { ...settled, moneyRule: rules.winningsPaid, decision };
    }
    // Only a tester settles a bet whose winnings still stand.
    if (bet.payout) return { ...settled, orMoves: [0n], moneyRule: rules.winningsPaid };
    const moneyRule = bet.payout === 0n ? rules.lossCorrected : rules.resettlementApplied;
    return {
      ...settled,
      moneyRule,
      decision: mustAccept(one, moneyRule, 'it corrects the result'),
    };
  },

  debit(one) {
    const { call, bet, amount, rules, funds } = one;
    const range = funds && spendable(call, funds);
    const isCovered = range && amount <= range.least;
    let decision: Effect['decision'] = [];
    if (range && amount === bet?.payout) {
      if (call.takesBonusWinnings && (isCovered || call.bonus)) {
        decision = mustAccept(one, rules.debitFlagAccepted, 'it takes back what the bet won');
      } else if (isCovered) {
        decision = mustAccept(one, rules.validCallAccepted, 'the balance covers it');
      } else if (amount > range.most) {
        decision = mustAccept(one, rules.clawbackAccepted, 'it will never be sent again');
      }
    }
    return {
      moves: -amount,
      moneyRule: funds && !isCovered ? rules.clawbackBooked : rules.debitTaken,
      bet: bet && { ...bet, payout: undefined },
      decision,
    };
  },

  credit(one) {
    const { call, bet, amount, rules } = one;
    if (!isPlaced(bet)) return { moves: amount, orMoves: [0n], moneyRule: rules.creditPaid };
    const changes: Partial<BetNote> = { credited: true };
    if (call.transactionType === 'cashout') {
      Object.assign(changes, { state: 'settled', payout: amount });
    }
    if (call.transactionType === 'betpartialrefund' && amount < bet.stake) {
      Object.assign(changes, { stake: bet.stake - amount, partlyRefunded: true });
    }
    return {
      moves: amount,
      moneyRule: bet.credited ? rules.distinctCallsApplied : rules.creditPaid,
      bet: { ...bet, ...changes },
      decision: mustAccept(one, rules.validCallAccepted),
    };
  },
};

function isPlaced(bet: BetNote | undefined): bet is BetNote & { state: 'confirmed' | 'settled' } {
  return bet?.state === 'confirmed' || bet?.state === 'settled';
}
