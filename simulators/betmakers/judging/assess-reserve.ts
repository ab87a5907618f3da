import { formatMoney, type Amount, type Assessment, type Funds } from '../../../src/core/index.js';
import type { BetMakersCall } from '../call.js';
import { balanceOf } from '../face-value.js';
import { mustAccept } from './acceptance.js';
import { assessFirst, assessForbidden } from './assess-first.js';
import type { Case } from './case.js';

export function assessReserve(one: Case): Assessment {
  const { call, amount, funds, rules, bet } = one;
  const { token, unknownUserId, badAmount } = call.placement ?? {};
  if (unknownUserId !== undefined) {
    return assessForbidden(one, rules.unknownPlayerRefused, 'it names an unknown player');
  }
  if (badAmount === 'text') {
    return assessForbidden(one, rules.negativeAmountRefused, 'its amount is no number');
  }
  if (badAmount) return assessForbidden(one, rules.badAmountRefused, 'its amount is negative');
  if (token === 'invalid') {
    const because = call.placement?.omitsToken
      ? 'it has no token'
      : "its token is not the player's";
    return assessForbidden(one, rules.playerTokenVerified, because);
  }
  // Only a tester sends anything for a bet before its reserve has succeeded.
  if (bet) return assessFirst(one, { moves: 0n, orMoves: [-amount], moneyRule: rules.stakeHeld });
  if (one.blocked) return assessForbidden(one, rules.lockedPlayerRefused, 'the player is locked');

  const range = funds && spendable(call, funds);
  if (range && amount > range.most) {
    const [stake, held] = [amount, range.most].map((sum) => formatMoney(sum, call.player.currency));
    const because = `it stakes ${stake ?? ''}, with ${held ?? ''} of ${balanceOf(call)} to spend`;
    return assessForbidden(one, rules.overdraftRefused, because);
  }
  const isDue = range && amount <= range.least && !one.expired && token !== 'given';
  return assessFirst(one, {
    moves: -amount,
    moneyRule: rules.stakeHeld,
    bet: { state: 'held', stake: amount, reserved: amount },
    decision: isDue ? mustAccept(one, rules.validCallAccepted, 'the balance covers it') : [],
  });
}

/** What the call is sure to find in its balance, and the most that it can find there. */
export function spendable(
  call: BetMakersCall,
  { lowest, highest }: Funds,
): { least: Amount; most: Amount } {
  // A wallet may set a debt in one balance against the other, or stop all play for it.
  const isInDebt = lowest.cash < 0n || lowest.bonus < 0n;
  const kind = balanceOf(call);
  // An overlapping casino call counts as cash, though it may move bonus money.
  const slack = kind === 'bonus' ? highest.cash - lowest.cash : 0n;
  return { least: isInDebt ? 0n : lowest[kind] - slack, most: highest[kind] + slack };
}
