import {
  Account,
  amountOf,
  formatAmount,
  send,
  total,
  type Amount,
  type HttpRequest,
  type Play,
} from '../../../src/core/index.js';
import { freshId, type CasinoCall, type MoneyAction, type MoneyCall } from '../call.js';
import { plainStake } from '../cashier/calls.js';
import { moveBalance } from '../cashier/move-balance.js';
import type { Casino } from '../dialect.js';
import { addressOf } from '../sessions.js';
import type { CasinoChannel } from './find-recipe.js';

/** A call that is as plain as can be but for `unusual`, in a round of its own. */
export interface Trial {
  action: CasinoCall['action'];
  amount?: Amount;
  unusual?: Partial<Omit<MoneyCall, 'action'>>;
  channel?: CasinoChannel;
}

export interface TrialResult {
  accepted: boolean;
  call: CasinoCall;
  request: HttpRequest;
  /** What the wallet held just before the call. */
  held: Amount;
}

/**
 * Plays a trial under audit, and puts the balance back. Gives nothing if the call could not be
 * tried, as when there was no money for the bet that it needs.
 */
export async function playTrial(
  casino: Casino,
  play: Play,
  trial: Trial,
): Promise<TrialResult | undefined> {
  const { scope, player } = play;
  const { currency } = player;
  const own = scope.accountOf(player.id, currency);
  const auditedBy = new Account(currency, own.read);
  const opening = scope.halted ? undefined : await auditedBy.resume();
  const { action, amount = plainStake(currency), unusual, channel = casino.channel } = trial;
  const stake = action === 'win' ? plainStake(currency) : amount;
  if (!opening || (action !== 'balance' && stake > opening.cash)) return undefined;

  const base = { ...(await addressOf(casino, play)), experiment: true };
  const roundId = freshId();
  const held = () => total(auditedBy.balances ?? opening);
  const callOf = (kind: MoneyAction, sum: Amount, parent?: MoneyCall): MoneyCall => ({
    ...base,
    action: kind,
    label: `a trial ${kind}`,
    transactionId: freshId(),
    amount: formatAmount(sum, currency),
    roundId,
    final: kind !== 'bet',
    onFailure: 'nothing',
    parentId: parent?.transactionId,
    listed: parent && kind === 'rollback' ? [parent] : undefined,
  });
  const attempt = async (call: CasinoCall, through = casino.channel) => {
    const before = held();
    const { reply, exchange } = await send(scope, through, call, { housekeeping: true, auditedBy });
    const accepted = reply.verdict === 'accepted';
    if (accepted && call.action === 'bet') own.countStake(amountOf(call.amount));
    return { accepted, call, request: exchange.request, held: before };
  };
  if (action === 'balance') {
    return attempt({ ...base, ...unusual, action, label: 'a trial balance call' }, channel);
  }

  const bet = callOf('bet', stake);
  // A reversal's amount is its bet's too, so the bet is the first to put it to the test.
  const sharesAmount = action !== 'win' && trial.amount !== undefined;
  const parent =
    action === 'bet' ? undefined : await attempt(bet, sharesAmount ? channel : undefined);
  if (parent && !parent.accepted) return sharesAmount && !scope.halted ? parent : undefined;
  const call = {
    ...callOf(action, amount, ['bet', 'win'].includes(action) ? undefined : bet),
    ...unusual,
  };
  const result = await attempt(call, channel);
  // A large win may be more than can be staked away.
  if (action === 'win' && result.accepted && amount > stake) {
    await attempt(callOf('rollback', amount, call));
  }
  const surplus = held() - total(opening);
  if (surplus !== 0n) {
    own.countStake(surplus > 0n ? surplus : plainStake(currency));
    await moveBalance(casino, play, held(), total(opening));
  }
  return scope.halted ? undefined : result;
}
