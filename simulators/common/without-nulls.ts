import { isObject } from '../../src/core/index.js';

/** A request once it has been read, when a null has become an absent field. */
export type WithoutNulls<Value> = Value extends object
  ? { [Key in keyof Value]: WithoutNulls<Exclude<Value[Key], null>> }
  : Value;

/** A body with no null among its fields, or among those of its field `inner`. */
export function withoutNulls(body: unknown, inner?: string): unknown {
  if (!isObject(body)) return body;
  const given = Object.entries(body).filter(([, value]) => value !== null);
  return Object.fromEntries(
    given.map(([name, value]) => [name, name === inner ? withoutNulls(value) : value]),
  );
}
