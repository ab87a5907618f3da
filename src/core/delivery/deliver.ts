import { editCall } from '../edits/edit-call.js';
import { REFUSABLE } from '../edits/editing.js';
import { isDisowned, type Edited } from '../edits/edits.js';
import { findForgery } from '../faults/fault.js';
import type { Play } from '../provider/play.js';
import { runDue } from '../sandbox/run-timers.js';
import type { Transaction } from '../sandbox/transaction.js';
import { attempt } from './attempt.js';
import type { Channel } from './channel.js';
import { enqueue } from './enqueue.js';
import { send } from './send.js';

/** The part of a play that delivers calls. */
export type Delivering = Pick<
  Play,
  'scope' | 'faults' | 'origin' | 'gate' | 'edits' | 'mayBeRefused' | 'onExchange'
>;

/**
 * How an action calls the wallet: stores the call that `build` makes, tries it under the step's
 * faults, and runs whatever falls due at once. Gives the reply that the provider saw.
 */
export async function deliver<Call, Reply>(
  { scope, faults, origin, gate, edits, mayBeRefused, onExchange }: Delivering,
  channel: Channel<Call, Reply>,
  build: (tx: Transaction) => Call | Promise<Call>,
): Promise<{ call: Call; reply: Reply | undefined }> {
  const { call, timer } = await scope.transact(async (tx) => {
    const edited = editCall(scope, channel, await build(tx), edits);
    const call = mayBeRefused
      ? { ...edited, irregularity: (edited as Edited).irregularity ?? REFUSABLE }
      : edited;
    // A forged call is not the provider's: it leaves no record there, and is not retried.
    if (findForgery(faults) ?? isDisowned(call as Edited)) return { call };
    return { call, timer: await enqueue(tx, channel, call, { faults, origin, leased: true }) };
  });
  if (!timer) {
    const { reply, exchange } = await send(scope, channel, call, { faults, origin, gate });
    onExchange?.(exchange);
    return { call, reply };
  }
  const reply = await attempt(scope, channel, timer, { gate, onExchange });
  await runDue(scope, timer.playerId);
  return { call, reply };
}
