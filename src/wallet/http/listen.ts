import { once } from 'node:events';
import { createServer, IncomingMessage, ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { isIPv6, type AddressInfo } from 'node:net';
import type { Express } from 'express';

const closeGraceMs = 2000;
/** Longer than clients keep an idle connection, so that none is closed under a new call. */
const keepAliveMs = 75_000;

/** PEM text. */
export interface Certificate {
  cert: string;
  key: string;
}

export async function listen(app: Express, host: string, port: number, tls?: Certificate) {
  const options = messageClassesOf(app);
  const server = tls ? createSecureServer({ ...options, ...tls }, app) : createServer(options, app);
  server.keepAliveTimeout = keepAliveMs;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `${host}:${port} is not available (${reason}). Choose another address or port.`,
      { cause },
    );
  }
  const address = server.address() as AddressInfo;
  return {
    url: `${tls ? 'https' : 'http'}://${isIPv6(host) ? `[${host}]` : host}:${address.port}`,
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), 10);
      const cutOff = setTimeout(() => server.closeAllConnections(), closeGraceMs);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(sweep);
      clearTimeout(cutOff);
    },
  };
}

/** Express swaps the prototype of each request and response, which is slow, unless it is right. */
function messageClassesOf(app: Express) {
  class Request extends IncomingMessage {}
  class Response<Source extends IncomingMessage> extends ServerResponse<Source> {}
  Object.setPrototypeOf(Request.prototype, app.request);
  Object.setPrototypeOf(Response.prototype, app.response);
  Object.assign(app, { request: Request.prototype, response: Response.prototype });
  return { IncomingMessage: Request, ServerResponse: Response };
}
