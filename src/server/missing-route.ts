import type { IncomingMessage } from 'node:http';
import { closest, distance } from 'fastest-levenshtein';
import type { Refused } from './http-error.js';

const LONGEST_PATH = 200;
// Enough for a version that is left out. Any more, and a parameter would fit every word.
const MOST_SLIPS = 4;
const PARAMETER = /^[:{]/;

/** A path's parameters are spelled `:name` or `{name}`. */
interface KnownRoute {
  method: string;
  path: string;
}

export function segmentsOf(url: string): string[] {
  return (url.split('?')[0] ?? '').replace(/\/$/, '').split('/').slice(1);
}

/** Refuses a request that no route took, and says what it may have been meant for. */
export function missingRoute(
  { method = 'GET', url = '' }: IncomingMessage,
  routes: KnownRoute[],
  likely = routes,
): Refused {
  const given = segmentsOf(url);
  const path = `/${given.join('/')}`;
  if (!isWellEncoded(path)) return { status: 400, message: 'The path is not validly encoded.' };
  if (path.length > LONGEST_PATH) return { status: 404, message: 'There is no such route.' };

  const filled = (route: KnownRoute) => {
    const segments = segmentsOf(route.path).map((segment, index) =>
      PARAMETER.test(segment) ? given[index] || segment : segment,
    );
    return `/${segments.join('/')}`;
  };
  const missing = `There is no route ${method} ${path}.`;
  const methods = new Set(routes.filter((one) => filled(one) === path).map((one) => one.method));
  if (methods.size === 0) {
    return { status: 404, message: missing + adviceOn(path, likely.map(filled)) };
  }
  const allow = [...methods].flatMap((one) => (one === 'GET' ? [one, 'HEAD'] : one)).join(', ');
  const message = `${missing} Use ${[...methods].join(' or ')}.`;
  return { status: 405, headers: { allow }, message };
}

function adviceOn(path: string, paths: string[]): string {
  if (paths.length === 0) return '';
  const meant = closest(path, paths);
  return distance(path, meant) <= MOST_SLIPS ? ` Did you mean "${meant}"?` : '';
}

function isWellEncoded(path: string): boolean {
  try {
    decodeURI(path);
    return true;
  } catch {
    return false;
  }
}
