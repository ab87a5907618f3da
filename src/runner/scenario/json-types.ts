import { isNumber, LosslessNumber } from 'lossless-json';
import { isObject } from '../../core/http/parse-json.js';
import type { Path } from '../../core/input/parse-input.js';
import type { YamlSource } from '../../core/input/yaml-source.js';

/** Files are read as text. For a JSON body, what is written without quotes gets the type that JSON would give it. */
export function withJsonTypes(source: YamlSource, value: unknown, path: Path): unknown {
  const typed = (inner: unknown, key: PropertyKey) => withJsonTypes(source, inner, [...path, key]);
  if (Array.isArray(value)) return value.map(typed);
  if (isObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, typed(inner, key)]),
    );
  }
  if (typeof value !== 'string' || !source.isBare(path)) return value;
  if (value === 'true' || value === 'false') return value === 'true';
  return isNumber(value) ? new LosslessNumber(value) : value;
}
