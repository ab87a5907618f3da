import type { LoggedCall } from './call-collector.js';

// A `duplicate` fault makes at most 50 copies.
const MOST_IN_A_TURN = 50;

/** Puts calls in order, with those that were all under way at one moment in one turn. */
export function groupTurns(calls: LoggedCall[]): LoggedCall[][] {
  const turns: LoggedCall[][] = [];
  for (const call of inOrder(calls)) {
    const turn = turns.at(-1) ?? [];
    const joins = turn.length > 0 && turn.every((other) => overlap(other, call));
    if (joins && turn.length < MOST_IN_A_TURN) turn.push(call);
    else turns.push([call]);
  }
  return turns;
}

function inOrder(calls: LoggedCall[]): LoggedCall[] {
  if (calls.some(({ timing }) => !timing)) return calls;
  const timeOf = (call?: LoggedCall) => call?.timing?.atMs ?? 0;
  // Log viewers export the newest first, and calls within one second must be turned round too.
  const isNewestFirst = calls.every((call, index) => timeOf(call) >= timeOf(calls[index + 1]));
  const isReversed = isNewestFirst && timeOf(calls[0]) > timeOf(calls.at(-1));
  return (isReversed ? calls.toReversed() : calls).toSorted(
    (left, right) => timeOf(left) - timeOf(right),
  );
}

function overlap({ timing: left }: LoggedCall, { timing: right }: LoggedCall): boolean {
  if (!left?.busy || !right?.busy) return false;
  return left.busy.fromMs < right.busy.untilMs && right.busy.fromMs < left.busy.untilMs;
}
