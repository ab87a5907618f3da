import { setTimeout as sleep } from 'node:timers/promises';
import type { Scope } from '../../src/core/index.js';
import { learnedIn } from './learned.js';
import { settings } from './settings.js';

const FIRST_PAUSE_MS = 5;
const SHORTEST_WAIT_MS = 250;

/**
 * Looks again and again, in real time, until `look` says yes. It looks rather than listens, since
 * another replica may take the webhook. Says whether it came to that in time.
 */
export async function waitFor(
  scope: Scope,
  withinMs: number,
  look: () => Promise<boolean>,
  longestPauseMs = 25,
): Promise<boolean> {
  const untilMs = Date.now() + withinMs;
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, longestPauseMs)) {
    const leftMs = untilMs - Date.now();
    if (await look()) return true;
    if (leftMs <= 0 || scope.halted) return false;
    if (withinMs - leftMs >= SHORTEST_WAIT_MS) scope.giveWay?.();
    await sleep(Math.min(pauseMs, leftMs));
  }
}

/** For looks that call the wallet. */
export const POLITE_PAUSE_MS = 500;

interface Wait {
  look: () => Promise<boolean>;
  /** What it is a wait for. It may take a call to the wallet to tell which of several is missing. */
  topics: [string, ...string[]];
  whichTopic?: () => Promise<string>;
  /** `webhookWaitMs` by default. */
  withinMs?: number;
  /** How long it is until the wallet has cause to act. */
  leadMs?: number;
  longestPauseMs?: number;
}

/**
 * Waits for something that the wallet does by itself. Once a run has waited for it in vain, later
 * waits last only twice as long as the wallet has been seen to take.
 */
export async function waitForWallet(
  scope: Scope,
  { look, topics, whichTopic, leadMs = 0, longestPauseMs, ...wait }: Wait,
): Promise<{ seen: boolean; waitedMs: number }> {
  const withinMs = wait.withinMs ?? settings.of(scope.sandbox).webhookWaitMs;
  const learned = learnedIn(scope);
  const dueAtMs = Date.now() + leadMs;
  const topicNow = async () => (await whichTopic?.()) ?? topics[0];
  const state = { seen: false, waitedMs: 0, askAtMs: 0 };
  const isOver = async () => {
    state.waitedMs = Date.now() - dueAtMs;
    if ((state.seen = await look())) return true;
    const shortMs = Math.max(SHORTEST_WAIT_MS, 2 * learned.slowestMs, state.askAtMs);
    if (state.waitedMs < shortMs || !topics.some((one) => learned.missed.has(one))) return false;
    state.askAtMs = state.waitedMs + POLITE_PAUSE_MS;
    return learned.missed.has(await topicNow());
  };
  const endedEarly = await waitFor(scope, leadMs + withinMs, isOver, longestPauseMs);
  const { seen, waitedMs } = state;
  if (seen) learned.slowestMs = Math.max(learned.slowestMs, waitedMs);
  else if (!endedEarly && !scope.halted) learned.missed.add(await topicNow());
  return { seen, waitedMs: Math.min(waitedMs, withinMs) };
}
