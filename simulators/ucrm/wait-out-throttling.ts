import { setTimeout as sleep } from 'node:timers/promises';
import type { Exchange, HttpRequest, Sending } from '../../src/core/index.js';
import { learnedIn } from './learned.js';

const MOST_WAITS = 10;
/** Well within the window for timestamps, so that the call need not be signed again. */
const LONGEST_WAIT_MS = 60_000;
const USUAL_WAIT_MS = 1000;
const TOPIC = 'an end to HTTP 429';

/**
 * Sends a call again for as long as the adapter asks for patience. A scenario's retries are on
 * virtual time, and would all meet the same limit, so this wait is in real time.
 */
export async function waitOutThrottling(
  request: HttpRequest,
  { scope }: Sending,
  put: (request: HttpRequest) => Promise<Exchange>,
): Promise<Exchange> {
  let exchange = await put(request);
  if (exchange.response?.status !== 429 || scope === scope.sandbox.root) return exchange;
  const { missed } = learnedIn(scope);
  let waitedMs = 0;
  for (let waits = 0; exchange.response?.status === 429 && !scope.halted; waits++) {
    const waitMs = retryAfterMs(exchange.response.headers['retry-after']);
    if (missed.has(TOPIC) || waits === MOST_WAITS || waitedMs + waitMs > LONGEST_WAIT_MS) {
      missed.add(TOPIC);
      scope.halt(
        'skip',
        "The adapter answers HTTP 429 for longer than a run waits. Raise its rate limit, or lower the run's --jobs.",
      );
      break;
    }
    await sleep(waitMs);
    waitedMs += waitMs;
    exchange = await put(request);
  }
  return exchange;
}

/** The header holds seconds, or a date. */
function retryAfterMs(header = ''): number {
  const waitMs = /^\d+(\.\d+)?$/.test(header)
    ? Number(header) * 1000
    : Date.parse(header) - Date.now();
  return waitMs > 0 ? waitMs : USUAL_WAIT_MS;
}
