import { stringify } from 'lossless-json';
import { editHeaders } from '../../core/edits/edit-headers.js';
import { InputError } from '../../core/errors.js';
import type { HttpRequest } from '../../core/http/exchange.js';
import { suggest } from '../../core/input/suggest.js';
import type { OperatorApi } from '../../core/sandbox/operator-apis.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { HttpCall } from './http-schema.js';

/** The API whose credentials go with a call: the one that it names, or that its URL lies under. */
export function apiOf({ settings }: Sandbox, { api, url }: HttpCall): OperatorApi | undefined {
  const { apis = {}, hooks } = settings;
  const headers =
    hooks?.token === undefined ? undefined : { Authorization: `Bearer ${hooks.token}` };
  const all: Record<string, OperatorApi> = {
    ...(hooks && { hooks: { url: hooks.url, headers } }),
    ...apis,
  };
  const names = Object.keys(all);
  const isPath = url.startsWith('/');
  if (api !== undefined) {
    const named = Object.hasOwn(all, api) ? all[api] : undefined;
    if (!named) {
      const advice = names.length > 0 ? suggest(api, names) : 'Add it.';
      throw new InputError(`api: the config has no "${api}" under \`apis\`. ${advice}`);
    }
    if (isPath || liesUnder(named, url)) return named;
    throw new InputError(
      `url: it is not under the URL of ${api}. Write a path that starts with /.`,
    );
  }
  if (!isPath) {
    const fitting = Object.values(all).filter((one) => liesUnder(one, url));
    return fitting.sort((left, right) => right.url.length - left.url.length)[0];
  }
  const [only, second] = Object.values(apis);
  if (only && !second) return only;
  throw new InputError(
    only
      ? `url: a path needs \`api\`. ${suggest('', names)}`
      : 'url: a path needs an API under `apis` in the config. Add one, or write the whole URL.',
  );
}

export function buildRequest(sandbox: Sandbox, call: HttpCall): HttpRequest {
  const api = apiOf(sandbox, call);
  const url = new URL(api && call.url.startsWith('/') ? baseOf(api) + call.url : call.url);
  if (url.username !== '' || url.password !== '') {
    throw new InputError(
      'url: it holds a user name or password. Put them under `apis` in the config.',
    );
  }
  if (!sandbox.host.http.admit(url)) {
    throw new InputError(
      `url: ${url.origin} may not be called. Add it to \`apis\` or \`outbound.allow\` in the config.`,
    );
  }
  const [type, body] = bodyOf(call);
  const usual = editHeaders(type === undefined ? {} : { 'Content-Type': type }, api ?? {});
  const method = call.method ?? (type === undefined ? 'GET' : 'POST');
  return { method, url: url.href, headers: editHeaders(usual, call), body };
}

function bodyOf({ json, form, rawBody }: HttpCall): [type: string | undefined, body: string] {
  const [JSON_TYPE, FORM_TYPE] = ['application/json', 'application/x-www-form-urlencoded'];
  if (json !== undefined) return [JSON_TYPE, stringify(json) ?? ''];
  if (form) return [FORM_TYPE, new URLSearchParams(form).toString()];
  if (rawBody === undefined) return [undefined, ''];
  return [/^\s*[[{]/.test(rawBody) ? JSON_TYPE : FORM_TYPE, rawBody];
}

function baseOf(api: OperatorApi): string {
  const { origin, pathname } = new URL(api.url);
  return origin + pathname.replace(/\/$/, '');
}

function liesUnder(api: OperatorApi, url: string): boolean {
  const { origin, pathname } = new URL(url);
  return `${origin}${pathname}/`.startsWith(`${baseOf(api)}/`);
}
