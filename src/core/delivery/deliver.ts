import { editCall } from '../edits/edit-call.js';
import { REFUSABLE } from '../edits/editing.js';
import { isDisowned, type Edited } from '../edits/edits.js';
import { noticesOnEdits } from '../edits/notice-edits.js';
import { InputError } from '../errors.js';
import { findForgery } from '../faults/fault.js';
import type { Play } from '../provider/play.js';
import { runDue } from '../sandbox/run-timers.js';
import type { Transaction } from '../sandbox/transaction.js';
import { attempt, planTry, sendCopies } from './attempt.js';
import type { Channel } from './channel.js';
import { enqueue } from './enqueue.js';

const NEED_RETRIES = ['drop-request', 'lose-reply', 'delay', 'reorder'];

/** The part of a play that delivers calls. */
export type Delivering = Pick<
  Play,
  'scope' | 'faults' | 'origin' | 'gate' | 'edits' | 'mayBeRefused' | 'onExchange' | 'notify'
>;

/**
 * How an action calls the wallet: stores the call that `build` makes, tries it under the step's
 * faults, and runs whatever falls due at once. Gives the reply that the provider saw.
 */
export async function deliver<Call, Reply>(
  { scope, faults, origin, gate, edits, mayBeRefused, onExchange, notify }: Delivering,
  channel: Channel<Call, Reply>,
  build: (tx: Transaction) => Call | Promise<Call>,
): Promise<{ call: Call; reply: Reply | undefined }> {
  const { call, first } = await scope.transact(async (tx) => {
    const edited = editCall(scope, channel, await build(tx), edits);
    const call = mayBeRefused
      ? { ...edited, irregularity: (edited as Edited).irregularity ?? REFUSABLE }
      : edited;
    const idle = faults.find(({ kind }) => NEED_RETRIES.includes(kind));
    if (idle && isDisowned(call as Edited)) {
      throw new InputError(
        `The provider would not follow up a call that is changed like this, so \`${idle.kind}\` cannot go with it. Take one of them out.`,
      );
    }
    // A forged call is not the provider's: it leaves no record there, and is not retried.
    if (findForgery(faults) ?? isDisowned(call as Edited)) return { call };
    const timer = await enqueue(tx, channel, call, { faults, origin, leased: true });
    return { call, first: await planTry(tx, channel, timer) };
  });
  const { player } = channel.summarise(call);
  const account = edits && player && scope.accountOf(player.id, player.currency);
  const wasAudited = account?.balances !== undefined;
  let reply: Reply | undefined;
  if (first) {
    const tried = await attempt(scope, channel, first, { gate, onExchange });
    reply = tried.reply;
    if (tried.mayBeMoreDue) await runDue(scope, first.timer.playerId);
  } else {
    const sent = await sendCopies(scope, channel, call, { faults, origin, gate });
    if (sent) onExchange?.(sent.exchange);
    reply = sent?.reply;
  }
  if (account && notify) {
    const hasEndedAudit = wasAudited && !account.balances;
    for (const notice of noticesOnEdits(scope.sandbox, channel, call, hasEndedAudit)) {
      notify(notice);
    }
  }
  return { call, reply };
}
