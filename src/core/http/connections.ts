import type { Socket } from 'node:net';
import { buildConnector, Pool } from 'undici';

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
  readonly pool: Pool;
  private readonly connect: buildConnector.connector;
  private spare: Socket[] = [];

  constructor(
    private readonly origin: URL,
    tls: TlsOptions,
  ) {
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
