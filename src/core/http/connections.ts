import { setMaxListeners } from 'node:events';
import { Agent, request, type ClientRequest, type RequestOptions } from 'node:http';
import { Agent as SecureAgent, request as secureRequest } from 'node:https';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { HttpProxyAgent } from 'http-proxy-agent';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { parseProxy, proxyFor } from './proxy-for.js';

export interface TlsOptions {
  ca?: string;
  cert?: string;
  key?: string;
}

export const CONNECT_TIMEOUT_MS = 5000;
// Well below every common server's own, so that a request seldom races the server's close.
const KEEP_ALIVE_MS = 500;
const POOLING = { keepAlive: true, timeout: KEEP_ALIVE_MS, maxFreeSockets: Infinity };

/** The connections to one origin, some of which can be opened before they are needed. */
export class Connections {
  readonly proxy: URL | undefined;
  private readonly agent: Agent;
  private readonly isSecure: boolean;
  private readonly address: { host: string; port: number; protocol: string } & TlsOptions;
  private readonly releasedAtMs = new WeakMap<object, number>();
  private readonly closing = new AbortController();
  private spare: Socket[] = [];

  constructor(origin: URL, tls: TlsOptions) {
    this.isSecure = origin.protocol === 'https:';
    const host = origin.hostname.replace(/^\[|\]$/g, '');
    const port = Number(origin.port || (this.isSecure ? 443 : 80));
    this.address = { host, port, protocol: origin.protocol, ...(this.isSecure && tls) };
    const proxy = proxyFor(origin);
    this.proxy = proxy === undefined ? undefined : parseProxy(proxy);
    this.agent = this.proxy ? this.agentThrough(this.proxy) : this.directAgent();
  }

  /** Starts a request. With `fresh`, it goes on a connection that has carried no other. */
  request(options: Pick<RequestOptions, 'method' | 'path' | 'headers'>, fresh: boolean) {
    // The agent's own timer is late when the process is busy.
    for (const socket of this.idle()) {
      if (fresh || this.idleMs(socket) > KEEP_ALIVE_MS || !socket.readable) socket.destroy();
    }
    const start = this.isSecure ? secureRequest : request;
    return start(Object.assign({ agent: this.agent }, this.address, options));
  }

  /** Notes that the request's connection is idle from now on. */
  release({ socket }: ClientRequest): void {
    if (socket) this.releasedAtMs.set(socket, performance.now());
  }

  /** How long ago a connection's last reply ended; 0 for a new one. */
  idleMs(socket: object): number {
    const nowMs = performance.now();
    return nowMs - (this.releasedAtMs.get(socket) ?? nowMs);
  }

  /** Makes `count` connections ready, so that no handshake staggers a burst of calls. */
  async open(count: number): Promise<void> {
    const missing = Math.max(0, count - this.idle().length - this.spare.length);
    await Promise.all(Array.from({ length: missing }, () => this.openSpare()));
  }

  /** A server with few workers may sit waiting on a connection that never speaks. */
  closeSpare(): void {
    for (const socket of this.spare.splice(0)) socket.destroy();
  }

  close(): void {
    this.closeSpare();
    this.closing.abort();
    this.agent.destroy();
  }

  private idle(): Socket[] {
    return Object.values(this.agent.freeSockets)[0]?.filter(({ destroyed }) => !destroyed) ?? [];
  }

  private directAgent(): Agent {
    const agent = this.isSecure ? new SecureAgent(POOLING) : new Agent(POOLING);
    const createConnection = agent.createConnection.bind(agent);
    agent.createConnection = (options, connected) => {
      this.spare = this.spare.filter((socket) => socket.readyState === 'open');
      return this.spare.pop() ?? createConnection(options, connected);
    };
    return agent;
  }

  private agentThrough(proxy: URL): Agent {
    // The agent does not own a connection until the proxy has answered, so the signal ends those.
    const { signal } = this.closing;
    setMaxListeners(0, signal);
    const options = { ...POOLING, noDelay: true, signal };
    return this.isSecure ? new HttpsProxyAgent(proxy, options) : new HttpProxyAgent(proxy, options);
  }

  private openSpare(): Promise<void> {
    const { host } = this.address;
    const socket = this.isSecure
      ? connectSecurely({ ...this.address, servername: isIP(host) ? undefined : host })
      : connect(this.address);
    const timer = setTimeout(() => socket.destroy(), CONNECT_TIMEOUT_MS);
    return new Promise<void>((resolve) => {
      // A failure to connect is left for the call itself to meet and report.
      socket.setNoDelay().on('error', () => socket.destroy());
      socket.once('close', resolve).once(this.isSecure ? 'secureConnect' : 'connect', () => {
        this.spare.push(socket);
        resolve();
      });
    }).finally(() => clearTimeout(timer));
  }
}
