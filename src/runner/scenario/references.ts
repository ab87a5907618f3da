import { stringify } from 'lossless-json';
import { isObject } from '../../core/http/parse-json.js';
import { escapeValue } from '../../core/input/escape-value.js';
import type { Path } from '../../core/input/parse-input.js';

// Unlike a variable, a reference has a dot. Its braces are hidden from YAML in the same way.
const WRITTEN = /\$\{([\w-]+(?:\.[\w-]+)+)\}/g;
const HIDDEN = /(\$?)\$\uE002([\w.-]+)\uE003/g;
const ALONE = /^\$\uE002([\w.-]+)\uE003$/;

/** Gives the value of a reference such as `deposit.body.id`, which stands at `path`. */
export type Lookup = (reference: string, path: Path) => unknown;

/** Makes each `${step.field}` safe to parse as YAML, and leaves every column where it is. */
export function hideReferences(text: string): string {
  return text.replace(WRITTEN, '$$\uE002$1\uE003');
}

/** Escapes a variable's value, but not the references in it, which are escaped when they are filled in. */
export function escapeAroundReferences(value: string, path: Path, before: string): string {
  return value.replace(/(\$\uE002[\w.-]+\uE003)|(?:(?!\$\uE002).)+/gs, (part, reference) =>
    reference === undefined ? escapeValue(part, path.at(-1), before) : part,
  );
}

/** Fills the references of a parsed value in. One for which `lookup` has nothing stays as it is written. */
export function fillReferences(value: unknown, lookup: Lookup, path: Path = []): unknown {
  const fill = (text: string, key?: PropertyKey) =>
    text.replace(HIDDEN, (_match, escaped: string, reference: string, offset: number) => {
      const found = escaped ? undefined : lookup(reference, path);
      if (found === undefined) return `\${${reference}}`;
      return escapeValue(textOf(found), key, text.slice(0, offset));
    });
  if (typeof value === 'string') {
    // In a JSON body, a value that stands alone keeps its type.
    const alone = path.includes('json') ? ALONE.exec(value)?.[1] : undefined;
    const found = alone === undefined ? undefined : lookup(alone, path);
    return found === undefined ? fill(value, path.at(-1)) : found;
  }
  if (Array.isArray(value)) {
    return value.map((item, index) => fillReferences(item, lookup, [...path, index]));
  }
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      fill(key),
      fillReferences(item, lookup, [...path, key]),
    ]),
  );
}

/** For the parts of a file that are read before anything is played. */
export function asWritten(value: unknown): unknown {
  return fillReferences(value, () => undefined);
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : (stringify(value) ?? '');
}
