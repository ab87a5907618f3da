import { attempt } from '../delivery/attempt.js';
import { leaseMsOf, type Delivery } from '../delivery/enqueue.js';
import type { Timer } from '../store/timers.js';
import { clocks, movedTo } from './clock.js';
import type { Scope } from './scope.js';

const MOST_TIMERS_AT_A_TIME = 10_000;
const TIMER_LEASE_MS = 60_000;

/** Runs what is due now: for one player, or for all. */
export function runDue(scope: Scope, playerId?: string): Promise<void> {
  return runUntil(scope, undefined, playerId);
}

/** Moves the scope's clock on, stopping at each timer on the way. */
export async function advance(scope: Scope, byMs: number): Promise<void> {
  const targetMs = await scope.transact((tx) => Promise.resolve(tx.nowMs + byMs));
  await runUntil(scope, targetMs);
  await scope.transact((tx) => tx.records.put(clocks, scope.id, movedTo(tx.clock, targetMs)));
}

/** Moves the clock on until no call is waiting to be sent or retried. */
export async function drain(scope: Scope): Promise<void> {
  for (let turn = 0; turn < MOST_TIMERS_AT_A_TIME && !scope.halted; turn++) {
    const timers = await scope.transact((tx) => tx.timers.list());
    const delivery = timers.find(({ kind }) => scope.sandbox.channels.has(kind));
    if (!delivery || !(await runNext(scope, delivery.dueAtMs))) return;
  }
}

async function runUntil(scope: Scope, untilMs?: number, playerId?: string): Promise<void> {
  for (let turn = 0; turn < MOST_TIMERS_AT_A_TIME && !scope.halted; turn++) {
    if (!(await runNext(scope, untilMs, playerId))) return;
  }
}

async function runNext(scope: Scope, untilMs?: number, playerId?: string): Promise<boolean> {
  const timer = await takeTimer(scope, untilMs, playerId);
  if (timer) await runTimer(scope, timer);
  return timer !== undefined;
}

/** Leases the next timer due by `untilMs`, and moves the clock up to it. */
export function takeTimer(scope: Scope, untilMs?: number, playerId?: string) {
  const { sandbox } = scope;
  return scope.transact(async (tx) => {
    const timer = await tx.timers.next(untilMs ?? tx.nowMs, playerId);
    if (!timer) return undefined;
    const channel = sandbox.channels.get(timer.kind);
    await tx.timers.set(timer, channel ? leaseMsOf(sandbox, channel) : TIMER_LEASE_MS);
    if (timer.dueAtMs > tx.nowMs) {
      await tx.records.put(clocks, scope.id, movedTo(tx.clock, timer.dueAtMs));
    }
    return timer;
  });
}

export async function runTimer(scope: Scope, timer: Timer): Promise<void> {
  const channel = scope.sandbox.channels.get(timer.kind);
  if (channel) {
    await attempt(scope, channel, timer as Timer<Delivery>);
    return;
  }
  // The timers of a provider that has left the config are dropped.
  await scope.sandbox.timerKinds.get(timer.kind)?.run(scope, timer.payload);
  await scope.transact((tx) => tx.timers.finish(timer.id));
}
