import { EXIT } from './exit-status.js';

// npm passes a terminal's Ctrl-C on as well, so that one key press can arrive twice.
const SAME_PRESS_MS = 500;

export const STOPPING =
  '\nStopping, and putting balances back. Press Ctrl-C again to leave at once.';

/** A signal that Ctrl-C or SIGTERM aborts, so that the command can tidy up. A second one exits. */
export function interruption(message?: string): AbortSignal {
  const controller = new AbortController();
  let firstAtMs: number | undefined;
  const interrupt = () => {
    if (firstAtMs === undefined) {
      firstAtMs = Date.now();
      if (message !== undefined) console.error(message);
      controller.abort();
    } else if (Date.now() - firstAtMs > SAME_PRESS_MS) process.exit(EXIT.noRun);
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return controller.signal;
}
