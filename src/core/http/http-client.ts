import type { Dispatcher } from 'undici';
import { messageOf } from '../errors.js';
import { realNowMs } from '../real-now.js';
import { Connections, type TlsOptions } from './connections.js';
import {
  CONNECTION_BROKE,
  flattenHeaders,
  NO_CONNECTION,
  type Exchange,
  type Failure,
  type HttpRequest,
  type HttpResponse,
} from './exchange.js';

const LARGEST_REPLY_BYTES = 1024 * 1024;
const utf8 = new TextDecoder();

export interface OutboundOptions extends TlsOptions {
  /** Added to every request, and kept out of the journal. */
  headers?: Record<string, string>;
}

/**
 * Calls wallets, at the origins that it is given and no others. It follows no redirect, bounds time
 * and size, and reports failure as a value.
 */
export class HttpClient {
  private readonly origins = new Map<string, Connections>();
  /** Call after call goes to one URL, which need not be parsed each time. */
  private last: { text: string; url: URL } | undefined;

  /** `allowed` holds each origin that may be called, with what is presented to it. */
  constructor(private allowed: ReadonlyMap<string, OutboundOptions>) {}

  send(request: HttpRequest, timeoutMs: number): Promise<Exchange> {
    if (this.last?.text !== request.url) {
      this.last = { text: request.url, url: new URL(request.url) };
    }
    const { url } = this.last;
    const options = this.allowed.get(url.origin);
    if (!options) {
      const message = `this sandbox may not call ${url.origin} (see outbound.allow in the config)`;
      const failure = { kind: 'unreachable', message } as const;
      return Promise.resolve({ request, failure, startedAtMs: realNowMs(), durationMs: 0 });
    }
    const { pool } = this.connectionsTo(url);
    const startedAtMs = realNowMs();
    return new Promise((resolve) => {
      const chunks: Buffer[] = [];
      let bytes = 0;
      let head: Omit<HttpResponse, 'body'> | undefined;
      let running: Dispatcher.DispatchController | undefined;
      let ended = false;

      const end = (failure?: Failure) => {
        if (ended) return;
        ended = true;
        clearTimeout(timer);
        const response = head && {
          status: head.status,
          headers: head.headers,
          body: utf8.decode(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)),
        };
        resolve({ request, response, failure, startedAtMs, durationMs: realNowMs() - startedAtMs });
        if (failure) running?.abort(new Error(failure.message));
      };
      const timer = setTimeout(() => {
        end({ kind: 'timeout', message: `no complete reply came within ${timeoutMs} ms` });
      }, timeoutMs);

      pool.dispatch(
        {
          method: request.method,
          path: url.pathname + url.search,
          headers: options.headers ? { ...options.headers, ...request.headers } : request.headers,
          body: request.body === '' ? null : request.body,
        },
        {
          onRequestStart: (controller) => {
            running = controller;
            if (ended) controller.abort(new Error('The call was given up.'));
          },
          onResponseStart: (_controller, status, headers) => {
            head = { status, headers: flattenHeaders(headers) };
          },
          onResponseData: (_controller, chunk) => {
            bytes += chunk.length;
            if (bytes <= LARGEST_REPLY_BYTES) chunks.push(chunk);
            else end({ kind: 'too-large', message: 'the reply went on for more than 1 MiB' });
          },
          onResponseEnd: () => end(),
          onResponseError: (_controller, error) => {
            const cause = messageOf(error);
            if (running) end({ kind: 'broken', message: `${CONNECTION_BROKE} (${cause})` });
            else end({ kind: 'unreachable', message: `${NO_CONNECTION} (${cause})` });
          },
        },
      );
    });
  }

  /** Runs `burst` with `count` connections to each URL already open. */
  async withOpenConnections<Result>(
    urls: string[],
    count: number,
    burst: () => Promise<Result>,
  ): Promise<Result> {
    const allowed = urls
      .map((url) => new URL(url))
      .filter(({ origin }) => this.allowed.has(origin));
    const origins = [...new Set(allowed.map((url) => this.connectionsTo(url)))];
    await Promise.all(origins.map((connections) => connections.open(count)));
    const sent = burst();
    // By then the burst has taken what it needs.
    const timer = setTimeout(() => origins.forEach((origin) => origin.closeSpare()), 100);
    try {
      return await sent;
    } finally {
      clearTimeout(timer);
      for (const origin of origins) origin.closeSpare();
    }
  }

  async close(): Promise<void> {
    this.allowed = new Map();
    await Promise.all([...this.origins.values()].map(({ pool }) => pool.destroy()));
  }

  private connectionsTo(url: URL): Connections {
    let connections = this.origins.get(url.origin);
    if (!connections) {
      const { ca, cert, key } = this.allowed.get(url.origin) ?? {};
      connections = new Connections(new URL(url.origin), { ca, cert, key });
      this.origins.set(url.origin, connections);
    }
    return connections;
  }
}
