import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { HttpError } from '../http-error.js';
import type { RouteCall } from '../route.js';

// The database is polled, since another replica may be the one that writes.
const POLL_MS = 100;
const KEEP_ALIVE_MS = 15_000;
const MOST_STREAMS = 200;

let openStreams = 0;

type Emit = (event: string, data: unknown, id?: number) => void;

/** Where a client that reconnects left off. */
export function lastEventId({ incoming }: Pick<RouteCall, 'incoming'>): number | undefined {
  const id = String(incoming.headers['last-event-id']);
  return /^\d{1,15}$/.test(id) ? Number(id) : undefined;
}

/** Sends server-sent events until `poll` says `end`, the client leaves or the service stops. */
export async function streamEvents(
  { service, outgoing }: Pick<RouteCall, 'service' | 'outgoing'>,
  startCursor: number,
  poll: (emit: Emit) => Promise<'more' | 'idle' | 'end'>,
): Promise<undefined> {
  if (openStreams >= MOST_STREAMS) {
    throw new HttpError(429, `${MOST_STREAMS} streams are open already. Close one.`);
  }
  const ended = new AbortController();
  const { signal } = ended;
  const end = () => ended.abort();
  const emit: Emit = (event, data, id) => {
    const idLine = id === undefined ? '' : `id: ${id}\n`;
    outgoing.write(`${idLine}event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  };

  openStreams++;
  outgoing.on('close', end);
  service.stopping.addEventListener('abort', end);
  if (outgoing.destroyed || service.stopping.aborted || outgoing.req.method === 'HEAD') end();
  outgoing.writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' });
  // With an id from the start, even a stream that has had no event resumes where it was.
  outgoing.write(`retry: 1000\nid: ${startCursor}\n\n`);
  const keepAlive = setInterval(() => outgoing.write(':\n\n'), KEEP_ALIVE_MS);
  try {
    while (!signal.aborted) {
      const state = await poll(emit);
      if (state === 'end') break;
      // A slow reader falls behind in the database, and not in memory.
      if (outgoing.writableNeedDrain) await once(outgoing, 'drain', { signal }).catch(end);
      if (state === 'idle') await sleep(POLL_MS, undefined, { signal }).catch(end);
    }
  } finally {
    openStreams--;
    clearInterval(keepAlive);
    service.stopping.removeEventListener('abort', end);
  }
  return undefined;
}
