import { randomUUID } from 'node:crypto';
import type { Fault } from '../faults/fault.js';
import type { Origin } from '../journal/journal-entry.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { Transaction } from '../sandbox/transaction.js';
import type { Timer } from '../store/timers.js';
import { timeoutMsOf, type Channel } from './channel.js';

/** A call on its way to the wallet, stored as a timer until the provider is done with it. */
export interface Delivery<Call = unknown> {
  id: string;
  call: Call;
  tryNumber: number;
  /** Each affects as many tries, from the first, as its `times` says. */
  faults: Fault[];
  origin?: Origin;
  /** A try that the provider has given up on, and that arrives all the same. */
  straggler?: boolean;
}

export interface EnqueueOptions {
  faults?: Fault[];
  origin?: Origin;
  /** The caller makes the first try itself, so nobody else may take it. */
  leased?: boolean;
}

/** Time enough for a try and the audit after it. */
export function leaseMsOf(sandbox: Sandbox, channel: Channel): number {
  return 2 * timeoutMsOf(sandbox, channel);
}

/** Stores a call that is due now. It is sent after the transaction, even if the process dies. */
export async function enqueue<Call>(
  tx: Transaction,
  channel: Channel<Call>,
  call: Call,
  { faults = [], origin, leased = false }: EnqueueOptions = {},
): Promise<Timer<Delivery<Call>>> {
  await channel.open?.(tx, call);
  const id = randomUUID();
  const timer = {
    id,
    kind: channel.name,
    dueAtMs: tx.nowMs,
    playerId: channel.summarise(call).player?.id,
    payload: { id, call, tryNumber: 1, faults, origin },
  };
  await tx.timers.set(timer, leased ? leaseMsOf(tx.sandbox, channel) : 0);
  return timer;
}
