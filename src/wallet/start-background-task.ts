import { logFailure } from './log-failure.js';

export interface BackgroundTask {
  /** Brings the next turn forward. */
  hurry: () => void;
  /** Waits for a turn that is under way. */
  stop: () => Promise<void>;
}

/** Long enough for the database transaction that asked for haste to have been committed. */
const hurriedMs = 5;

/** Does `work` again and again in the background, one turn at a time. */
export function startBackgroundTask(pauseMs: number, work: () => Promise<void>): BackgroundTask {
  let timer: NodeJS.Timeout | undefined;
  let turn: Promise<void> | undefined;
  let isHurried = false;
  let isStopped = false;
  let isFailing = false;

  function plan() {
    clearTimeout(timer);
    if (turn || isStopped) return;
    timer = setTimeout(
      () => {
        isHurried = false;
        turn = takeTurn();
      },
      isHurried ? hurriedMs : pauseMs,
    ).unref();
  }

  async function takeTurn() {
    try {
      await work();
      isFailing = false;
    } catch (error) {
      // A database that is down is reported once, and not on every turn.
      if (!isFailing) logFailure(error);
      isFailing = true;
    }
    turn = undefined;
    plan();
  }

  plan();
  return {
    hurry() {
      if (isHurried) return;
      isHurried = true;
      plan();
    },
    async stop() {
      isStopped = true;
      clearTimeout(timer);
      await turn;
    },
  };
}
