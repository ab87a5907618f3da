import { setTimeout as sleep } from 'node:timers/promises';
import { attempt, planTry } from '../delivery/attempt.js';
import { leaseMsOf, type Delivery } from '../delivery/enqueue.js';
import type { Timer } from '../store/timers.js';
import { clocks, movedTo } from './clock.js';
import type { Scope } from './scope.js';
import type { Transaction } from './transaction.js';

const MOST_TIMERS_AT_A_TIME = 10_000;
const TIMER_LEASE_MS = 60_000;
const LONGEST_WAIT_FOR_OTHERS_MS = 15_000;
const POLL_MS = 20;

/** Runs what is due now: for one player, or for all. */
export async function runDue(scope: Scope, playerId?: string): Promise<void> {
  for (let turn = 0; turn < MOST_TIMERS_AT_A_TIME && !scope.halted; turn++) {
    if (!(await runNext(scope, undefined, playerId))) return;
  }
}

/** Moves the scope's clock on, stopping at each timer on the way. If it is called off, it stays there. */
export async function advance(
  scope: Scope,
  byMs: number,
  isCalledOff?: () => boolean,
): Promise<void> {
  const targetMs = await scope.transact((tx) => Promise.resolve(tx.nowMs + byMs));
  // The upkeep runs the root's timers too, and what it is running may set a retry on the way.
  let patienceMs = scope === scope.sandbox.root ? LONGEST_WAIT_FOR_OTHERS_MS : 0;
  for (let turn = 0; !isCalledOff?.(); turn++) {
    const next = await scope.transact(async (tx) => {
      if (patienceMs > 0 && (await tx.timers.anyRunning())) return 'wait';
      const goesOn = turn < MOST_TIMERS_AT_A_TIME && !scope.halted;
      const timer = goesOn ? await leaseNext(tx, targetMs) : undefined;
      if (!timer) await tx.records.put(clocks, scope.id, movedTo(tx.clock, targetMs));
      return timer;
    });
    if (!next) return;
    if (next === 'wait') patienceMs -= await sleep(POLL_MS, POLL_MS);
    else await runTimer(scope, next);
  }
}

/** Moves the clock on until no call is waiting to be sent or retried. */
export async function drain(scope: Scope): Promise<void> {
  for (let turn = 0; turn < MOST_TIMERS_AT_A_TIME && !scope.halted; turn++) {
    const timers = await scope.transact((tx) => tx.timers.list());
    const delivery = timers.find(({ kind }) => scope.sandbox.channels.has(kind));
    if (!delivery || !(await runNext(scope, delivery.dueAtMs))) return;
  }
}

async function runNext(scope: Scope, untilMs?: number, playerId?: string): Promise<boolean> {
  const timer = await takeTimer(scope, untilMs, playerId);
  if (timer) await runTimer(scope, timer);
  return timer !== undefined;
}

export function takeTimer(scope: Scope, untilMs?: number, playerId?: string) {
  return scope.transact((tx) => leaseNext(tx, untilMs ?? tx.nowMs, playerId));
}

/** Leases the next timer due by `untilMs`, and moves the clock up to it. */
async function leaseNext(tx: Transaction, untilMs: number, playerId?: string) {
  const timer = await tx.timers.next(untilMs, playerId);
  if (!timer) return undefined;
  const channel = tx.sandbox.channels.get(timer.kind);
  await tx.timers.set(timer, channel ? leaseMsOf(tx.sandbox, channel) : TIMER_LEASE_MS);
  if (timer.dueAtMs > tx.nowMs) {
    await tx.records.put(clocks, tx.scopeId, movedTo(tx.clock, timer.dueAtMs));
  }
  return timer;
}

export async function runTimer(scope: Scope, timer: Timer): Promise<void> {
  const channel = scope.sandbox.channels.get(timer.kind);
  if (channel) {
    const next = await scope.transact((tx) => planTry(tx, channel, timer as Timer<Delivery>));
    await attempt(scope, channel, next);
    return;
  }
  // The timers of a provider that has left the config are dropped.
  await scope.sandbox.timerKinds.get(timer.kind)?.run(scope, timer.payload);
  await scope.transact((tx) => tx.timers.finish(timer.id));
}
