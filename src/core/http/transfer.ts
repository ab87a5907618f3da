import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { messageOf } from '../errors.js';
import { CONNECT_TIMEOUT_MS, type Connections } from './connections.js';
import { decodeBody, LARGEST_REPLY_BYTES, TOO_LARGE } from './decode-body.js';
import {
  CONNECTION_BROKE,
  flattenHeaders,
  NO_CONNECTION,
  type Exchange,
  type Failure,
} from './exchange.js';
import { watchDelivery } from './watch-delivery.js';

const PROXY_AUTHENTICATION_REQUIRED = 407;
const utf8 = new TextDecoder();

export type TransferResult = Pick<Exchange, 'response' | 'failure'>;

/** One request on the wire, and the reading of its reply. */
export class Transfer {
  private outgoing: ClientRequest | undefined;
  private incoming: IncomingMessage | undefined;
  private delivery: ReturnType<typeof watchDelivery> | undefined;
  private connectTimer: NodeJS.Timeout | undefined;
  private readonly chunks: Buffer[] = [];
  private connected = false;
  private ended = false;

  constructor(
    private readonly connections: Connections,
    private readonly head: Pick<RequestOptions, 'method' | 'path' | 'headers'>,
    private readonly body: string,
    private readonly onEnd: (result: TransferResult) => void,
    private readonly hangUpAfterMs?: number,
  ) {}

  start(fresh = false): void {
    const outgoing = (this.outgoing = this.connections.request(this.head, fresh));
    this.connected = outgoing.reusedSocket;
    this.delivery = undefined;
    if (!this.connected) {
      const giveUp = () => this.fail(`nothing answered within ${CONNECT_TIMEOUT_MS} ms`);
      this.connectTimer = setTimeout(giveUp, CONNECT_TIMEOUT_MS);
    }
    const onError = (error: unknown) => {
      // A complete reply stands, whatever follows it on the connection.
      if (outgoing !== this.outgoing || this.ended || this.incoming?.complete) return;
      if (this.delivery?.wasNeverRead(error)) this.start(true);
      else this.fail(messageOf(error));
    };
    outgoing
      .on('socket', (socket) => this.watch(socket, outgoing.reusedSocket))
      .on('proxyConnect', ({ statusCode = 200 }: { statusCode?: number }) => {
        if (statusCode !== 200) this.fail(`it answered HTTP ${statusCode}`);
      })
      .on('finish', () => this.planHangUp())
      .on('response', (incoming) => this.read(incoming))
      .on('error', onError)
      .on('close', () => onError('it was closed before the reply was complete'))
      // As bytes, or Node would write the headers in the body's encoding.
      .end(this.body === '' ? undefined : Buffer.from(this.body));
  }

  /** Gives the result, once. With a failure, it also closes the connection. */
  end(failure?: Failure): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.connectTimer);
    if (failure) this.outgoing?.destroy();
    if (!this.incoming) {
      this.onEnd({ failure });
      return;
    }
    const headers = flattenHeaders(this.incoming.headersDistinct);
    const received = Buffer.concat(this.chunks);
    const decoded = failure ?? decodeBody(received, headers['content-encoding']);
    const isWhole = Buffer.isBuffer(decoded);
    const body = utf8.decode(isWhole ? decoded : received);
    const response = { status: this.incoming.statusCode ?? 0, headers, body };
    this.onEnd({ response, failure: isWhole ? undefined : decoded });
  }

  private planHangUp(): void {
    const hangUp = () => this.end({ kind: 'cut-off', message: 'the provider hung up' });
    if (this.hangUpAfterMs === 0) hangUp();
    else if (this.hangUpAfterMs !== undefined) setTimeout(hangUp, this.hangUpAfterMs);
  }

  private fail(cause: string): void {
    if (this.connected) {
      this.end({ kind: 'broken', message: `${CONNECTION_BROKE} (${cause})` });
      return;
    }
    const { proxy } = this.connections;
    const route = proxy ? ` through the proxy ${proxy.host}` : '';
    this.end({ kind: 'unreachable', message: `${NO_CONNECTION}${route} (${cause})` });
  }

  private watch(socket: Socket, isReused: boolean): void {
    if (isReused) {
      this.delivery = watchDelivery(socket, this.connections.idleMs(socket));
      return;
    }
    const onConnected = () => {
      this.connected = true;
      clearTimeout(this.connectTimer);
    };
    if (socket instanceof TLSSocket && socket.alpnProtocol === null) {
      socket.once('secureConnect', onConnected);
    } else if (socket.connecting) socket.once('connect', onConnected);
    else onConnected();
  }

  private read(incoming: IncomingMessage): void {
    this.delivery?.stop();
    if (this.connections.proxy && incoming.statusCode === PROXY_AUTHENTICATION_REQUIRED) {
      this.connected = false;
      this.fail(`it answered HTTP ${incoming.statusCode}`);
      return;
    }
    this.incoming = incoming;
    let bytes = 0;
    incoming
      .on('data', (chunk: Buffer) => {
        bytes += chunk.length;
        if (bytes <= LARGEST_REPLY_BYTES) this.chunks.push(chunk);
        else this.end(TOO_LARGE);
      })
      .on('end', () => {
        if (this.outgoing) this.connections.release(this.outgoing);
        this.end();
      });
  }
}
