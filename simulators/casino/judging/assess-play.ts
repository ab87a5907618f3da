import { formatMoney, total, type Assessment, type Check } from '../../../src/core/index.js';
import { mustAccept, policyStop } from './acceptance.js';
import { assessFirst, assessForbidden } from './assess-first.js';
import { codeFits, entryOf, keys, roundOf, type Case, type Round } from './case.js';

export function assessBet(one: Case): Assessment {
  const { call, amount, funds, rules, blocked, expired } = one;
  if (amount > 0n && blocked) {
    return assessForbidden(one, rules.lockedPlayerRefused, 'the player is locked', -amount);
  }
  if (amount > 0n && funds && amount > total(funds.highest)) {
    const { currency } = call.player;
    const because = `it stakes ${formatMoney(amount, currency)} of ${formatMoney(total(funds.highest), currency)}`;
    const judgeCode = !expired && !entryOf(one, call.transactionId);
    return {
      ...assessForbidden(one, rules.overdraftRefused, because, -amount),
      remarks: judgeCode ? codeFits(one, ['funds', 'limit'], 'funds are short') : [],
    };
  }

  const round = roundOf(one, call.roundId);
  const covered = amount === 0n || (funds !== undefined && amount <= funds.lowest.cash);
  const isOverMaxBet = amount > (one.bonusMaxBet ?? Infinity);
  let decision: Check[] = [];
  if (covered && !isOverMaxBet && !blocked && !expired && !round.closed) {
    decision = round.staked
      ? mustAccept(one, rules.roundShapesAccepted, 'a round may have several bets')
      : mustAccept(one, rules.validCallAccepted, 'the balance covers it');
  }
  const writes = inRound(one, { ...round, staked: true });
  return assessFirst(one, {
    cash: -amount,
    moneyRule: rules.betDebited,
    writes,
    decision,
    stop: isOverMaxBet ? undefined : policyStop(one),
  });
}

export function assessWin(one: Case): Assessment {
  const round = roundOf(one, one.call.roundId);
  return assessFirst(one, {
    cash: one.amount,
    moneyRule: one.rules.winCredited,
    writes: inRound(one, { ...round, won: true }),
    decision: round.closed ? [] : winDecision(one, round),
    stop: policyStop(one),
  });
}

function winDecision(one: Case, round: Round): Check[] {
  const { rules } = one;
  if (one.blocked || one.expired) return mustSettle(one);
  // The round's bet may have been refused for being above the maximum.
  if (!round.staked && one.bonusMaxBet !== undefined) return [];
  if (!round.staked) {
    return mustAccept(one, rules.winWithoutBetAccepted, 'a promotion pays with no bet');
  }
  return round.won
    ? mustAccept(one, rules.roundShapesAccepted, 'a round may have several wins')
    : mustAccept(one, rules.validCallAccepted);
}

export function mustSettle(one: Case): Check[] {
  const because = `only stakes should be stopped by ${one.blocked ? 'a lock' : 'an expired session'}`;
  return mustAccept(one, one.rules.settlementAccepted, because);
}

function inRound({ call }: Case, round: Round): Record<string, Round> {
  const closed = round.closed || call.final;
  return { [keys.round(call.roundId)]: { sessionId: call.sessionId, ...round, closed } };
}
