import { messageOf } from '../errors.js';
import { realNowMs } from '../real-now.js';
import { Connections, type TlsOptions } from './connections.js';
import { NO_CONNECTION, type Exchange, type HttpRequest } from './exchange.js';
import { proxyFor } from './proxy-for.js';
import { Transfer, type TransferResult } from './transfer.js';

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

  constructor(
    /** Each origin that may be called, with what is presented to it. */
    private allowed: ReadonlyMap<string, OutboundOptions>,
    /** The same for an origin that is asked for through `admit`. */
    private readonly further?: (url: URL) => OutboundOptions | undefined,
  ) {}

  /** Says whether a URL of a user's choice may be called, and if so lets `send` call it. */
  admit(url: URL): boolean {
    if (this.allowed.has(url.origin)) return true;
    const options = this.further?.(url);
    if (options) this.allowed = new Map([...this.allowed, [url.origin, options]]);
    return options !== undefined;
  }

  /** With `hangUpAfterMs`, the connection is closed that long after the request has been written. */
  send(request: HttpRequest, timeoutMs: number, hangUpAfterMs?: number): Promise<Exchange> {
    if (this.last?.text !== request.url) {
      this.last = { text: request.url, url: new URL(request.url) };
    }
    const { url } = this.last;
    const options = this.allowed.get(url.origin);
    const startedAtMs = realNowMs();
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const end = ({ response, failure }: TransferResult) => {
        clearTimeout(timer);
        resolve({ request, response, failure, startedAtMs, durationMs: realNowMs() - startedAtMs });
      };
      if (!options) {
        const message = `this sandbox may not call ${url.origin} (see outbound.allow in the config)`;
        end({ failure: { kind: 'unreachable', message } });
        return;
      }
      const head = {
        method: request.method,
        path: url.pathname + url.search,
        headers: options.headers ? { ...options.headers, ...request.headers } : request.headers,
      };
      try {
        const transfer = new Transfer(
          this.connectionsTo(url),
          head,
          request.body,
          end,
          hangUpAfterMs,
        );
        transfer.start();
        timer = setTimeout(() => {
          const message = `no complete reply came within ${timeoutMs} ms`;
          transfer.end({ kind: 'timeout', message });
        }, timeoutMs);
      } catch (error) {
        const message = `${NO_CONNECTION} (${messageOf(error)})`;
        end({ failure: { kind: 'unreachable', message } });
      }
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
      .filter((url) => this.allowed.has(url.origin) && proxyFor(url) === undefined);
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

  close(): Promise<void> {
    this.allowed = new Map();
    for (const connections of this.origins.values()) connections.close();
    return Promise.resolve();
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
