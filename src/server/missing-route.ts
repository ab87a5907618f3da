import type { IncomingMessage } from 'node:http';
import { suggest } from '../core/input/suggest.js';

const LONGEST_PATH = 200;
const PARAMETER = /^[:{]/;

/** A path's parameters are spelled `:name` or `{name}`. */
interface KnownRoute {
  method: string;
  path: string;
}

export function segmentsOf(url: string): string[] {
  return (url.split('?')[0] ?? '').replace(/\/$/, '').split('/').slice(1);
}

/** Refuses a request that no route took, and says which of these it may have been meant for. */
export function missingRoute(
  { method = 'GET', url = '' }: IncomingMessage,
  routes: KnownRoute[],
): { status: number; message: string } {
  const given = segmentsOf(url);
  const path = `/${given.join('/')}`;
  if (!isWellEncoded(path)) return { status: 400, message: 'The path is not validly encoded.' };
  if (path.length > LONGEST_PATH) return { status: 404, message: 'There is no such route.' };

  const filled = routes.map((route) => {
    const segments = segmentsOf(route.path).map((segment, index) =>
      PARAMETER.test(segment) ? given[index] || segment : segment,
    );
    return { method: route.method, path: `/${segments.join('/')}` };
  });
  const methods = filled.filter((route) => route.path === path).map((route) => route.method);
  const paths = [...new Set(filled.map((route) => route.path))];
  const advice = methods.length > 0 ? `Use ${methods.join(' or ')}.` : suggest(path, paths);
  const problem = `There is no route ${method} ${path}.`;
  return { status: 404, message: routes.length > 0 ? `${problem} ${advice}` : problem };
}

function isWellEncoded(path: string): boolean {
  try {
    decodeURI(path);
    return true;
  } catch {
    return false;
  }
}
