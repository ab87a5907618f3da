import type { IncomingMessage } from 'node:http';
import { closest, distance } from 'fastest-levenshtein';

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
  return { status: 404, message: `There is no route ${method} ${path}.${adviceOn(path, filled)}` };
}

function adviceOn(path: string, routes: KnownRoute[]): string {
  if (routes.length === 0) return '';
  const methods = routes.filter((route) => route.path === path).map(({ method }) => method);
  if (methods.length > 0) return ` Use ${methods.join(' or ')}.`;
  const meant = closest(
    path,
    routes.map((route) => route.path),
  );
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
