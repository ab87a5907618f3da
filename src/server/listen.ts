import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Express } from 'express';
import { LOOPBACK, type Network } from '../core/config/config.js';
import { InputError, messageOf } from '../core/errors.js';
import { createApp } from './create-app.js';

const SLOWEST_REQUEST_MS = 30_000;
// Longer than load balancers keep an idle connection (up to 600 s), or one may close under a request.
const KEEP_ALIVE_MS = 620_000;

export class PortInUse extends InputError {}

/** Where a process on this machine reaches a listener. */
export function localUrl({ host, port, tls }: Network): string {
  const reachable = ['0.0.0.0', '::'].includes(host) ? LOOPBACK : host;
  return `${tls ? 'https' : 'http'}://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

/** Listens with an app that is still to be given its routes, since they need to know the URL. */
export async function listen(
  network: Network,
): Promise<{ app: Express; server: Server; url: string }> {
  const { host, port, tls } = network;
  const { app, serverOptions } = createApp();
  const options = {
    ...serverOptions,
    requestTimeout: SLOWEST_REQUEST_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
  };
  const server = tls ? createSecureServer({ ...options, ...tls }, app) : createServer(options, app);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = inUse
      ? 'the port is in use. Stop what has it, or choose another `port`'
      : messageOf(error);
    throw new (inUse ? PortInUse : InputError)(`Cannot listen on ${host}:${port}: ${cause}.`);
  }
  return {
    app,
    server,
    url: localUrl({ ...network, port: (server.address() as AddressInfo).port }),
  };
}

/** Takes no more connections, and gives the requests under way some time to be answered. */
export async function stopListening(server: Server, graceMs: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A client that is never idle has to be told.
  server.prependListener('request', (_request, response) => {
    response.setHeader('connection', 'close');
  });
  const idle = setInterval(() => server.closeIdleConnections(), 20);
  const late = setTimeout(() => server.closeAllConnections(), graceMs);
  await closed;
  clearInterval(idle);
  clearTimeout(late);
}
