import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import type * as Undici from 'undici';

export interface TlsOptions {
  ca?: string;
  cert?: string;
  key?: string;
}

const CONNECT_TIMEOUT_MS = 5000;
// Below every common server's own, so that a request never races the server's close.
const KEEP_ALIVE_MS = 1000;

/** The connections to one origin, some of which can be opened before they are needed. */
export class Connections {
  readonly pool: Undici.Pool;
  private readonly connect: Undici.buildConnector.connector;
  private spare: Socket[] = [];

  constructor(
    private readonly origin: URL,
    tls: TlsOptions,
  ) {
    // Loaded for the first call out, since it would be a fifth of the time that `serve` takes to start.
    const { buildConnector, Pool } = createRequire(import.meta.url)('undici') as typeof Undici;
    this.connect = buildConnector({ ...tls, timeout: CONNECT_TIMEOUT_MS });
    this.pool = new Pool(origin, {
      keepAliveTimeout: KEEP_ALIVE_MS,
      keepAliveMaxTimeout: KEEP_ALIVE_MS,
      connect: (options, connected) => {
        this.spare = this.spare.filter((socket) => socket.readyState === 'open');
        const socket = this.spare.pop();
        if (socket) queueMicrotask(() => connected(null, socket));
        else this.connect(options, connected);
      },
    });
  }

  /** Makes `count` connections ready, so that no handshake staggers a burst of calls. */
  async open(count: number): Promise<void> {
    const missing = Math.max(0, count - this.pool.stats.free - this.spare.length);
    await Promise.all(Array.from({ length: missing }, () => this.openSpare()));
  }

  /** A server with few workers may sit waiting on a connection that never speaks. */
  closeSpare(): void {
    for (const socket of this.spare.splice(0)) socket.destroy();
  }

  private openSpare(): Promise<void> {
    const { protocol, host, port } = this.origin;
    const hostname = this.origin.hostname.replace(/^\[|\]$/g, '');
    return new Promise((resolve) => {
      this.connect({ protocol, host, hostname, port }, (_error, socket) => {
        // A failure to connect is left for the call itself to meet and report.
        if (socket) this.spare.push(socket.on('error', () => socket.destroy()));
        resolve();
      });
    });
  }
}
