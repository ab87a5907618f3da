import type { IncomingMessage } from 'node:http';
import { Router, type IRouter, type Request, type RequestHandler, type Response } from 'express';
import { InputError } from '../core/errors.js';
import type { ApiReply } from '../core/provider/api.js';
import { describeFailure } from './describe-failure.js';
import { guardAdmin } from './guard-admin.js';
import { HttpError, shuttingDown } from './http-error.js';
import { readBody } from './read-body.js';
import type { Route, RouteCall, ServiceContext } from './route.js';
import { toResponse, writeResponse } from './write-reply.js';

export function newRouter(): Router {
  return Router({ caseSensitive: true });
}

/** Express takes the first route that fits, so fixed paths go before those with parameters. */
export function addRoutes(
  router: IRouter,
  routes: { method: string; path: string; handler: RequestHandler }[],
): void {
  const parameters = ({ path }: { path: string }) => path.split(':').length;
  const ordered = [...routes].sort((left, right) => parameters(left) - parameters(right));
  for (const { method, path, handler } of ordered) {
    router[method.toLowerCase() as 'get' | 'post' | 'put' | 'patch' | 'delete'](path, handler);
  }
}

/** A spec's path, as the router spells it. */
export function routePath(path: string): string {
  return path.replace(/\{(\w+)\}/g, ':$1');
}

export function queryOf(url = ''): string {
  return url.includes('?') ? url.slice(url.indexOf('?') + 1) : '';
}

/** Serves the routes, each behind its guard. */
export function mountRoutes(router: IRouter, routes: Route[], service: ServiceContext): void {
  addRoutes(
    router,
    routes.map((route) => ({
      ...route,
      handler: (incoming, outgoing) => serve(route, service, incoming, outgoing),
    })),
  );
}

async function serve(
  route: Route,
  service: ServiceContext,
  incoming: Request,
  outgoing: Response,
): Promise<void> {
  outgoing.setHeader('x-content-type-options', 'nosniff').setHeader('cache-control', 'no-store');
  if (route.access === 'admin') outgoing.setHeader('x-frame-options', 'DENY');
  let reply: ApiReply | undefined;
  try {
    if (route.access === 'admin') guardAdmin(incoming, service);
    const read = await readBody(incoming, outgoing);
    if (read instanceof HttpError) throw read;
    const params = incoming.params as RouteCall['params'];
    const query = new URLSearchParams(queryOf(incoming.url));
    // A POST is what may start a call to the wallet.
    if (route.method === 'POST' && service.stopping.aborted) throw shuttingDown();
    const call = { service, params, query, body: read.body, incoming, outgoing };
    reply = await service.underWay.track(route.answer(call));
  } catch (error) {
    if (incoming.errored) return;
    reply = refusalOf(error, service, incoming);
  }
  if (outgoing.headersSent) outgoing.end();
  else if (reply) writeResponse(outgoing, toResponse(reply));
}

function refusalOf(error: unknown, { log }: ServiceContext, incoming: IncomingMessage): ApiReply {
  if (error instanceof InputError) return { status: 400, json: { message: error.message } };
  const { status, message } = error instanceof HttpError ? error : describeFailure(error, log);
  // A Basic challenge would open the browser's own prompt over the console's form.
  const scheme = /^bearer /i.test(incoming.headers.authorization ?? '') ? 'Bearer' : 'Basic';
  const headers = status === 401 ? { 'www-authenticate': `${scheme} realm="wagersim"` } : undefined;
  return { status, headers, json: { message } };
}
