import type { IncomingMessage, RequestListener } from 'node:http';
import createRouter, { type HTTPMethod } from 'find-my-way';
import { InputError } from '../core/errors.js';
import type { ApiReply } from '../core/provider/api.js';
import { describeFailure } from './describe-failure.js';
import { guardAdmin } from './guard-admin.js';
import { HttpError } from './http-error.js';
import { readBody, TOO_LARGE } from './read-body.js';
import type { Route, RouteCall, ServiceContext } from './route.js';
import { toResponse, writeResponse } from './write-reply.js';

const LONGEST_PATH_PARAMETER = 1024;

export function newRouter(otherwise: RequestListener) {
  return createRouter({
    ignoreTrailingSlash: true,
    maxParamLength: LONGEST_PATH_PARAMETER,
    // Each route reads the query in its own way.
    querystringParser: () => ({}),
    defaultRoute: otherwise,
    onBadUrl: (_path, request, response) => otherwise(request, response),
  });
}

/** A spec's path, as the router spells it. */
export function routePath(path: string): string {
  return path.replace(/\{(\w+)\}/g, ':$1');
}

export function queryOf(url = ''): string {
  return url.includes('?') ? url.slice(url.indexOf('?') + 1) : '';
}

/** Serves the routes, each behind its guard, and leaves other requests to `otherwise`. */
export function mountRoutes(
  routes: Route[],
  service: ServiceContext,
  otherwise: RequestListener,
): RequestListener {
  const router = newRouter(otherwise);
  for (const route of routes) {
    router.on(route.method as HTTPMethod, route.path, (incoming, outgoing, params) => {
      void serve(route, { service, params, incoming, outgoing });
    });
  }
  return (request, response) => {
    router.lookup(request, response);
  };
}

async function serve(route: Route, call: Omit<RouteCall, 'query' | 'body'>): Promise<void> {
  const { service, incoming, outgoing } = call;
  outgoing.setHeader('x-content-type-options', 'nosniff').setHeader('cache-control', 'no-store');
  if (route.access === 'admin') outgoing.setHeader('x-frame-options', 'DENY');
  let reply: ApiReply | undefined;
  try {
    if (route.access === 'admin') guardAdmin(incoming, service);
    const body = await readBody(incoming);
    if (!body) throw new HttpError(413, TOO_LARGE);
    const query = new URLSearchParams(queryOf(incoming.url));
    reply = await route.answer({ ...call, query, body });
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
