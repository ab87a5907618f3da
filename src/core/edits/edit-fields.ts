import { isLosslessNumber, isNumber, LosslessNumber, stringify } from 'lossless-json';
import { parseJsonAsText } from '../http/parse-json-as-text.js';
import { isObject, parseJson } from '../http/parse-json.js';
import type { Edited } from './edits.js';

export type Fields = Record<string, unknown>;

/** Whether it holds further fields, by name or by index. */
function isBranch(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !isLosslessNumber(value);
}

function childOf(branch: unknown, key: string): unknown {
  return isBranch(branch) && Object.hasOwn(branch, key) ? branch[key] : undefined;
}

/** A copy in which `key` holds `value`, or is gone if that is `undefined`. */
function withChild(branch: Fields, key: string, value: unknown): Fields {
  const entries = Object.entries({ ...branch, [key]: value }).filter(([, v]) => v !== undefined);
  const copy = Array.isArray(branch) ? entries.map(([, v]) => v) : Object.fromEntries(entries);
  return copy as Fields;
}

/** Changes the field called `path`. A dot leads into a nested field, where there is one. */
function changeAt(branch: Fields, path: string, change: (own: unknown) => unknown): Fields {
  const [head = '', ...rest] = path.split('.');
  const inner = childOf(branch, head);
  return rest.length > 0 && isBranch(inner)
    ? withChild(branch, head, changeAt(inner, rest.join('.'), change))
    : withChild(branch, path, change(childOf(branch, path)));
}

/** Files are read as text, so a value takes the type of the one that it replaces, if it can. */
function merge(own: unknown, given: unknown): unknown {
  if (isBranch(own) && isObject(given)) {
    return Object.entries(given).reduce(
      (branch, [path, value]) => changeAt(branch, path, (inner) => merge(inner, value)),
      own,
    );
  }
  if (typeof given !== 'string') return given;
  if (typeof own === 'boolean' && /^(true|false)$/.test(given)) return given === 'true';
  const wasNumber = typeof own === 'number' || typeof own === 'bigint';
  return wasNumber && isNumber(given) ? new LosslessNumber(given) : given;
}

/** A call's own fields, with those that its edits add, replace and leave out. */
export function editFields(own: Fields, call: Edited): Fields {
  const { extra, omit = [] } = call.edits ?? call;
  // From the last, so that an entry which leaves a list does not renumber the next.
  const paths = omit.toSorted((left, right) => right.localeCompare(left, 'en', { numeric: true }));
  return paths.reduce(
    (fields, path) => changeAt(fields, path, () => undefined),
    extra ? (merge(own, extra) as Fields) : own,
  );
}

/** As a wallet's JSON parser would read them. */
export function asParsed(fields: Fields): Fields {
  return JSON.parse(stringify(fields) ?? '{}') as Fields;
}

export function parseJsonFields(body: string): Fields | undefined {
  // Parsers differ on which of two values for one key counts, and this one refuses to choose.
  const fields = parseJsonAsText(body) === undefined ? undefined : parseJson(body);
  return isObject(fields) ? fields : undefined;
}

/** The dotted path of every field, nested ones too. */
export function pathsIn(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) => [
    key,
    ...(isBranch(value) ? pathsIn(value).map((path) => `${key}.${path}`) : []),
  ]);
}

/** By dotted paths. */
export interface Changes {
  added: Map<string, unknown>;
  replaced: Map<string, unknown>;
  missing: string[];
}

export function changesBetween(own: Fields, sent: Fields): Changes {
  const changes: Changes = { added: new Map(), replaced: new Map(), missing: [] };
  const compare = (before: Fields, after: Fields, prefix: string) => {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
      const [was, is, path] = [childOf(before, key), childOf(after, key), prefix + key];
      if (isBranch(was) && isBranch(is)) compare(was, is, `${path}.`);
      else if (was === undefined) changes.added.set(path, is);
      else if (is === undefined) changes.missing.push(path);
      else if (was !== is) changes.replaced.set(path, is);
    }
  };
  compare(own, sent, '');
  return changes;
}
