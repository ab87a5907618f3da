import { isObject } from '../http/parse-json.js';
import type { Path } from './parse-input.js';

// Private-use characters stand in for the braces, which YAML would read as a map inside `{ … }`.
const WRITTEN = /\$\{([\w-]+)\}/g;
const HIDDEN = /(\$?)\$\uE000([\w-]+)\uE001/g;

/** Spells a text so that a scenario takes nothing in it for a variable or a reference. */
export function escapeVariables(text: string): string {
  return text.replace(/\$\{[\w-]+(\.[\w-]+)*\}/g, (variable) => `$${variable}`);
}

/** Makes each `${NAME}` safe to parse as YAML, and leaves every column where it is. */
export function hideVariables(text: string): string {
  return text.replace(WRITTEN, '$$\uE000$1\uE001');
}

/**
 * Fills the variables of a parsed value in, so that what they hold stays text. `$${NAME}` becomes
 * a literal `${NAME}`. `valueOf` throws for a name that it does not know.
 */
export function fillVariables(
  value: unknown,
  valueOf: (name: string, path: Path, before: string) => string,
  path: Path = [],
): unknown {
  const fill = (text: string) =>
    text.replace(HIDDEN, (_match, escaped: string, name: string, offset: number) =>
      escaped ? `\${${name}}` : valueOf(name, path, text.slice(0, offset)),
    );
  if (typeof value === 'string') return fill(value);
  if (Array.isArray(value)) {
    return value.map((item, index) => fillVariables(item, valueOf, [...path, index]));
  }
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      fill(key),
      fillVariables(item, valueOf, [...path, key]),
    ]),
  );
}
