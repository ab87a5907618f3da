import { findForgery } from '../faults/fault.js';
import type { Play } from '../provider/play.js';
import { runDue } from '../sandbox/run-timers.js';
import type { Transaction } from '../sandbox/transaction.js';
import { attempt } from './attempt.js';
import type { Channel } from './channel.js';
import { enqueue } from './enqueue.js';
import { send } from './send.js';

/**
 * How an action calls the wallet: stores the call that `build` makes, tries it under the step's
 * faults, and runs whatever falls due at once. Gives the reply that the provider saw.
 */
export async function deliver<Call, Reply>(
  { scope, faults, origin, gate }: Pick<Play, 'scope' | 'faults' | 'origin' | 'gate'>,
  channel: Channel<Call, Reply>,
  build: (tx: Transaction) => Call | Promise<Call>,
): Promise<{ call: Call; reply: Reply | undefined }> {
  if (findForgery(faults)) {
    // A forged call is not the provider's: it leaves no record there, and is not retried.
    const call = await scope.transact(async (tx) => build(tx));
    const { reply } = await send(scope, channel, call, { faults, origin, gate });
    return { call, reply };
  }
  const timer = await scope.transact(async (tx) =>
    enqueue(tx, channel, await build(tx), { faults, origin, leased: true }),
  );
  const reply = await attempt(scope, channel, timer, gate);
  await runDue(scope, timer.playerId);
  return { call: timer.payload.call, reply };
}
