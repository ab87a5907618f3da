import type { HttpRequest } from '../src/core/http/exchange.js';

/** The query of a GET, or else the body. */
export function paramsOf({ method, url, body }: HttpRequest): string {
  return method === 'GET' ? url.replace(/^[^?]*\??/, '') : body;
}

/** The request with these headers in place of any that have their names, in whatever case. */
export function withHeaders(request: HttpRequest, headers: Record<string, string>): HttpRequest {
  const names = Object.keys(headers).map((name) => name.toLowerCase());
  const kept = Object.entries(request.headers).filter(([name]) => !names.includes(name));
  return { ...request, headers: { ...Object.fromEntries(kept), ...headers } };
}
