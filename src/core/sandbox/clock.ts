import type { Collection } from '../store/records.js';

/** A virtual clock: stopped at one moment, or running at some distance from real time. */
export type Clock = { frozenAtMs: number } | { aheadMs: number };

/** By scope. */
export const clocks: Collection<Clock> = {
  name: 'core.clocks',
  usuallyEmpty: true,
  keepsAll: true,
};

export const REAL_TIME: Clock = { aheadMs: 0 };

export function readClock(clock: Clock): number {
  return 'frozenAtMs' in clock ? clock.frozenAtMs : Date.now() + clock.aheadMs;
}

/** A clock never goes back. */
export function movedTo(clock: Clock, timeMs: number): Clock {
  const stepMs = Math.max(0, timeMs - readClock(clock));
  return 'frozenAtMs' in clock
    ? { frozenAtMs: clock.frozenAtMs + stepMs }
    : { aheadMs: clock.aheadMs + stepMs };
}
