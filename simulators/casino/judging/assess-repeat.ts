import {
  check,
  describeMove,
  inCash,
  type Amount,
  type Assessment,
  type Check,
} from '../../../src/core/index.js';
import {
  assessed,
  hasBroken,
  keys,
  moving,
  noted,
  situationOf,
  type Case,
  type Entry,
} from './case.js';

/** For a call whose id has been applied. `cash` is what applying it again would move. */
export function assessRepeat(one: Case, entry: Entry, cash: Amount): Assessment {
  const { call, reply, rules, amount } = one;
  if (entry.amount !== amount || entry.action !== call.action) {
    const situation = situationOf(one, `${call.label}, which reuses an id with other content,`);
    return { situation, moneyRule: rules.reusedIdMovesNothing, outcomes: [moving(0n)] };
  }

  const rule = rules[`${call.action}Idempotent`];
  const again = describeMove(inCash(cash), call.player.currency, 'past');
  const problem = `A repeated delivery of ${call.label} ${again} again.`;
  const situation = situationOf(one, `a repeat of ${call.label}`);
  const remarks: Check[] = [];
  if (reply.verdict !== 'unknown' || reply.code !== undefined) {
    const acknowledged = reply.verdict === 'accepted' || reply.verdict === 'duplicate';
    remarks.push(check(rules.repeatAcknowledged, acknowledged, `${situation}.`));
  }
  // A wallet that applies the repeat gives it a new id too, which is no second bug.
  const sameId: Check[] = [];
  if (
    reply.verdict === 'accepted' &&
    entry.walletId !== undefined &&
    reply.walletId !== undefined &&
    !hasBroken(one, rule)
  ) {
    const changed = `${situation} under the wallet id ${reply.walletId}; the first was ${entry.walletId}.`;
    sameId.push(check(rules.repeatKeepsWalletId, reply.walletId === entry.walletId, changed));
  }

  const { balance } = reply;
  // With the first reply unseen, any balance may be the first.
  const mayBeFirst = balance === undefined || (entry.balances?.includes(balance) ?? true);
  const seen: Entry = {
    ...entry,
    walletId: entry.walletId ?? reply.walletId,
    balances: mayBeFirst ? entry.balances : [...(entry.balances ?? []), balance].sort(),
  };
  const writes = { [keys.transaction(call.transactionId)]: seen };
  const outcomes = [
    moving(0n, { writes, checks: sameId }),
    moving(cash, { writes, checks: [{ rule, problem }] }),
  ] as const;
  const assessment = assessed(one, rule, [...outcomes], remarks);
  return { ...assessment, situation, reported: mayBeFirst ? undefined : assessment.reported };
}

/** For a bet or win whose reversal came first. Any reply will do. */
export function assessLate(one: Case, entry: Entry, cash: Amount): Assessment {
  const rule = one.rules.lateCallCancelled;
  const moved = describeMove(inCash(cash), one.call.player.currency, 'past');
  const problem = `${situationOf(one)} after its reversal, and the wallet ${moved}.`;
  const unreversed = one.amount - (entry.reversed ?? 0n);
  const writes = {
    [keys.transaction(one.call.transactionId)]: {
      ...entry,
      state: 'applied',
      action: one.call.action,
      amount: one.amount,
    },
  };
  const outcomes: Assessment['outcomes'] = [moving(0n, { checks: [{ rule }] })];
  if (one.reply.verdict !== 'refused' && cash !== 0n) {
    outcomes.push(moving(cash, { writes: noted(one, 'applied'), checks: [{ rule, problem }] }));
    if (unreversed > 0n && unreversed < one.amount) {
      outcomes.push(moving(cash < 0n ? -unreversed : unreversed, { writes }));
    }
  }
  const moneyRule =
    one.reply.verdict === 'refused'
      ? one.rules.refusalMovesNothing
      : one.rules[cash < 0n ? 'betDebited' : 'winCredited'];
  // A reply that is replayed from the first late delivery has that moment's balance.
  return { ...assessed(one, moneyRule, outcomes), reported: undefined };
}
