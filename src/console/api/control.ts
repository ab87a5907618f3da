import type { components, paths } from '../../generated/control.js';
import { fetchOk, Refusal } from './fetch-ok.js';
import { dropToken, heldToken } from './admin-token.js';

export type Schemas = components['schemas'];

type Method = 'get' | 'post' | 'put' | 'delete';
type JsonOf<Part> = Part extends { content: { 'application/json': infer Json } } ? Json : undefined;
type Reply<Operation> = Operation extends { responses: infer Replies }
  ? JsonOf<Replies[Extract<keyof Replies, 200 | 201 | 202 | 204>]>
  : never;
type Input<Operation> = Operation extends { parameters: infer Given; requestBody?: infer Body }
  ? Omit<Given, 'header' | 'cookie'> & { body?: JsonOf<Body> }
  : never;

interface Request {
  path?: Record<string, string | number>;
  query?: Record<string, string | number | boolean | undefined>;
  body?: unknown;
  signal?: AbortSignal;
}

/** Gives the successful response as it is, for a stream or a file. */
export async function send(method: Method, route: keyof paths, request: Request = {}) {
  const { path = {}, query = {}, body, signal } = request;
  const address = route.replace(/\{(\w+)\}/g, (_, name: string) =>
    encodeURIComponent(path[name] ?? ''),
  );
  const search = new URLSearchParams();
  for (const [name, value = ''] of Object.entries(query)) {
    if (value !== '') search.set(name, String(value));
  }
  const token = heldToken();
  const headers = new Headers(body === undefined ? {} : { 'content-type': 'application/json' });
  if (token !== null) headers.set('authorization', `Bearer ${token}`);
  try {
    const init = { method: method.toUpperCase(), headers, body: JSON.stringify(body), signal };
    return await fetchOk(`.${address}?${search.toString()}`, init);
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) dropToken();
    throw error;
  }
}

/** Calls an operation of the control API, typed by its spec. */
export async function control<Route extends keyof paths, Verb extends Method>(
  method: Verb,
  route: Route,
  input: Input<paths[Route][Verb]>,
): Promise<Reply<paths[Route][Verb]>> {
  const response = await send(method, route, input);
  return (response.status === 204 ? undefined : await response.json()) as Reply<paths[Route][Verb]>;
}
