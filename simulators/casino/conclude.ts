import { enqueue, formatAmount, parseAmount, type Transaction } from '../../src/core/index.js';
import { freshId, outcomeOf, type CasinoCall, type CasinoReply, type MoneyCall } from './call.js';
import type { Casino } from './dialect.js';
import { mayResend, noteRecovery } from './resend-budget.js';
import type { CasinoTransaction } from './state.js';

/** What the provider does after one try: records it, and refunds, resends or gives up. */
export async function conclude(
  casino: Casino,
  tx: Transaction,
  call: CasinoCall,
  reply: CasinoReply | undefined,
  tryNumber: number,
): Promise<{ retryInMs: number } | undefined> {
  const id = call.action === 'balance' ? call.confirms : call.transactionId;
  const stored = id === undefined ? undefined : await tx.records.get(casino.state.transactions, id);
  if (!stored || stored.status === 'accepted') return undefined;
  const save = async (changes: Partial<CasinoTransaction>) => {
    const transaction = { ...stored, ...changes };
    await tx.records.put(casino.state.transactions, stored.call.transactionId, transaction);
    if (transaction.status === 'accepted') await casino.onAccepted?.(tx, transaction);
  };
  const outcome = outcomeOf(reply);
  const balance =
    reply?.balance === undefined ? undefined : formatAmount(reply.balance, call.player.currency);

  if (call.action === 'balance') {
    if (outcome === 'accepted') await save({ status: 'accepted', balance });
    return undefined;
  }
  // A call that reuses the id is not this transaction.
  if (call.amount !== stored.call.amount) return undefined;

  if (outcome === 'accepted' && stored.code !== undefined) noteRecovery(casino, tx, call);
  const next = outcome === 'accepted' ? 'nothing' : nextMove(casino, call, reply);
  const resend = next === 'resend' && mayResend(casino, tx, call, reply, tryNumber);
  const afterResend = resend ? 'pending' : 'stuck';
  const status = next === 'resend' ? afterResend : outcome;
  await save({
    status,
    tries: stored.tries + 1,
    code: reply?.code,
    balance,
    walletId: reply?.walletId,
  });

  const { player, sessionId, gameUuid } = call;
  if (next === 'heal') {
    const label = `the balance call that stands in for ${call.label}`;
    await enqueue(tx, casino.channel, {
      action: 'balance',
      label,
      player,
      sessionId,
      gameUuid,
      confirms: id,
    });
  } else if (next === 'refund') {
    await enqueue(tx, casino.channel, {
      action: 'refund',
      label: `the refund of ${call.label}`,
      player,
      sessionId,
      gameUuid,
      transactionId: freshId(),
      parentId: id,
      amount: call.amount,
      roundId: call.roundId,
      type: call.type,
      campaign: call.campaign,
      unknownGame: call.unknownGame,
      final: true,
      onFailure: 'resend',
    });
  }
  if (!resend) return undefined;
  const { resendAfterMs } = casino.settings.of(tx.sandbox);
  return { retryInMs: resendAfterMs[Math.min(tryNumber, resendAfterMs.length) - 1] ?? 0 };
}

export function nextMove(casino: Casino, call: MoneyCall, reply: CasinoReply | undefined) {
  const isPlay = call.action === 'bet' || call.action === 'win';
  if (call.onFailure === 'nothing') return 'nothing';
  if (reply && isPlay && casino.healsZeroAmounts && parseAmount(call.amount) === 0n) return 'heal';
  // A plain refusal of a stake, or of a reversal with nothing to reverse, is an answer.
  const answered =
    outcomeOf(reply) === 'refused' &&
    (call.action === 'bet'
      ? reply?.reason !== 'error' && reply?.reason !== 'unstated'
      : !isPlay && reply?.reason === 'transaction');
  return answered ? 'nothing' : call.onFailure;
}
