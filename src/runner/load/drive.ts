import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { LoadOptions } from './load-options.js';
import { LoadRound } from './load-round.js';
import type { PlannedRound } from './plan-rounds.js';
import type { Wire } from './wire.js';

const LONGEST_SLEEP_MS = 50;
// Between so many starts, replies get their turn.
const MOST_STARTS_A_TURN = 64;
// A burst takes no more than this of a second's calls, so that a low rate is kept too.
const BURST_SHARE = 0.2;

/** Starts rounds at the chosen pace until the time is up, and then lets those under way end. */
export async function drive(
  nextRound: () => PlannedRound,
  wire: Wire,
  options: LoadOptions,
): Promise<void> {
  const { pace, signal } = options;
  const { meter, watch } = wire;
  const endMs = meter.startMs + options.durationMs;
  const underWay = new Set<Promise<void>>();
  const errors: unknown[] = [];
  const goesOn = () =>
    performance.now() < endMs && !signal?.aborted && !wire.isDead && errors.length === 0;
  let onEnded: (() => void) | undefined;

  const start = (planned: PlannedRound, dueMs?: number) => {
    const round = planned.workload
      .playRound(new LoadRound(planned, wire, options, dueMs))
      .catch((error: unknown) => void errors.push(error))
      .then(() => {
        underWay.delete(round);
        onEnded?.();
      });
    underWay.add(round);
  };
  const untilOneEnds = () =>
    new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, LONGEST_SLEEP_MS);
      onEnded = () => {
        onEnded = undefined;
        clearTimeout(timer);
        resolve();
      };
    });

  if ('concurrency' in pace) {
    for (let starts = 1; goesOn(); starts++) {
      if (underWay.size < pace.concurrency) start(nextRound());
      else await untilOneEnds();
      // A round whose calls are all dropped ends without the event loop having turned.
      if (starts % MOST_STARTS_A_TURN === 0) await nextTurn();
    }
  } else {
    const largestBurst = Math.max(2, Math.floor(pace.rate * BURST_SHARE));
    // Every call uses up its share of the schedule, so the rate holds however slow the replies are.
    const nextDueMs = () => meter.startMs + (wire.sent * 1000) / pace.rate;
    let planned = nextRound();
    let dueMs = meter.startMs;
    for (let starts = 1; goesOn(); starts++) {
      if (planned.place % largestBurst === 0) dueMs = nextDueMs();
      const aheadMs = dueMs - performance.now();
      if (aheadMs > 0) await sleep(Math.min(aheadMs, LONGEST_SLEEP_MS));
      else if (underWay.size >= pace.maxInFlight) {
        watch.heldAt = pace.maxInFlight;
        await untilOneEnds();
      } else {
        start(planned, dueMs);
        planned = nextRound();
        if (starts % MOST_STARTS_A_TURN === 0) await nextTurn();
      }
    }
    const behindMs = Math.min(performance.now(), endMs) - nextDueMs();
    watch.unsent = Math.max(0, Math.floor((behindMs * pace.rate) / 1000));
  }
  meter.closeWindow();
  watch.closeWindow();
  await Promise.all(underWay);
  if (errors.length > 0) throw errors[0];
}
