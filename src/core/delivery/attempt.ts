import { randomUUID } from 'node:crypto';
import { findFault, findForgery, type Fault } from '../faults/fault.js';
import { takeFault } from '../faults/standing-faults.js';
import type { Play } from '../provider/play.js';
import type { Scope } from '../sandbox/scope.js';
import type { Transaction } from '../sandbox/transaction.js';
import type { Timer } from '../store/timers.js';
import type { Channel } from './channel.js';
import type { Delivery } from './enqueue.js';
import { draftOf, send, type SendOptions, type Sent } from './send.js';

// A reordered call that nothing overtakes goes out after this much virtual time.
const LONGEST_HOLD_MS = 60_000;

/** A leased delivery, and the faults that its next try meets. */
export interface Try<Call = unknown> {
  timer: Timer<Delivery<Call>>;
  faults: Fault[];
}

/** Uses up a standing fault, if one waits for this call. */
export async function planTry<Call>(
  tx: Transaction,
  channel: Channel<Call>,
  timer: Timer<Delivery<Call>>,
): Promise<Try<Call>> {
  const { payload: delivery, playerId } = timer;
  const faults = delivery.faults.filter(({ times }) => delivery.tryNumber <= times);
  if (delivery.straggler === true || timer.overtakable) return { timer, faults };
  const operations = [channel.summarise(delivery.call).operation];
  const { provider } = channel;
  const standing = await takeFault(tx, { direction: 'outbound', provider, operations, playerId });
  return { timer, faults: standing ? [...faults, standing] : faults };
}

/** Makes one try. Gives the reply that the provider saw, and whether more is due for the player. */
export async function attempt<Call, Reply>(
  scope: Scope,
  channel: Channel<Call, Reply>,
  { timer, faults }: Try<Call>,
  { gate, onExchange }: Pick<Play, 'gate' | 'onExchange'> = {},
): Promise<{ reply?: Reply; mayBeMoreDue: boolean }> {
  const { payload: delivery, playerId } = timer;
  const { call, tryNumber, origin } = delivery;
  const facts = { deliveryId: delivery.id, tryNumber, origin };
  if (delivery.straggler) {
    await send(scope, channel, call, { ...facts, faults: delivery.faults });
    await scope.transact((tx) => tx.timers.cancel(timer.id));
    return { mayBeMoreDue: true };
  }
  if (!timer.overtakable && findFault(faults, 'reorder')) {
    await scope.transact((tx) =>
      tx.timers.set({ ...timer, overtakable: true, dueAtMs: tx.nowMs + LONGEST_HOLD_MS }),
    );
    return { mayBeMoreDue: true };
  }

  const options = { faults, gate, ...facts };
  const withheld = findFault(faults, 'drop-request', 'delay');
  const sent = withheld ? undefined : await sendCopies(scope, channel, call, options);
  if (sent) onExchange?.(sent.exchange);
  const heard = sent?.heard && !findFault(faults, 'lose-reply', 'hang-up') && !findForgery(faults);
  const reply = heard ? sent.reply : undefined;

  const mayBeMoreDue = await scope.transact(async (tx) => {
    if (withheld?.kind === 'delay') {
      const payload = { ...delivery, faults: [withheld], straggler: true };
      const dueAtMs = tx.nowMs + withheld.by;
      await tx.timers.set({ id: randomUUID(), kind: timer.kind, playerId, dueAtMs, payload });
    }
    if (withheld) {
      const failure = `the request was ${withheld.kind === 'delay' ? 'held up' : 'dropped'} on its way`;
      await tx.journal.write({ ...draftOf(channel, call, options), failure });
    } else if (playerId !== undefined) await tx.timers.overtake(playerId, tx.nowMs);

    const next = await channel.conclude(tx, call, reply, tryNumber);
    if (next) {
      const payload = { ...delivery, tryNumber: tryNumber + 1 };
      const dueAtMs = tx.nowMs + next.retryInMs;
      await tx.timers.set({ ...timer, overtakable: false, dueAtMs, payload });
    } else await tx.timers.cancel(timer.id);
    return (await tx.timers.next(tx.nowMs, playerId)) !== undefined;
  });
  return { reply, mayBeMoreDue };
}

/** Sends the call, and its duplicates if there are any. The provider hears one reply, as a rule the first. */
export async function sendCopies<Call, Reply>(
  scope: Scope,
  channel: Channel<Call, Reply>,
  call: Call,
  options: SendOptions,
): Promise<Sent<Reply> | undefined> {
  const forged = findFault(options.faults ?? [], 'forged-first');
  if (forged) {
    await send(scope, channel, call, {
      origin: options.origin,
      faults: [{ ...forged, kind: 'bad-signature' }],
    });
  }
  const duplicate = findFault(options.faults ?? [], 'duplicate');
  const copies = duplicate?.copies ?? 0;
  const sendOne = () => send(scope, channel, call, options);
  if (duplicate?.atOnce) {
    const urls = [scope.sandbox.settings.providers[channel.provider]?.walletUrl ?? []].flat();
    const burst = () => Promise.all(Array.from({ length: copies + 1 }, sendOne));
    const sent = await scope.sandbox.host.http.withOpenConnections(urls, copies + 1, burst);
    return sent.find(({ heard, reply }) => heard && channel.isSuccess(reply)) ?? sent[0];
  }
  const first = await sendOne();
  for (let copy = 0; copy < copies && !scope.halted; copy++) await sendOne();
  return first;
}
