import { isLosslessNumber } from 'lossless-json';
import { isObject } from '../../core/http/parse-json.js';
import { pathName, type Path } from '../../core/input/parse-input.js';
import { parseAmount } from '../../core/money/amount.js';
import { textOf } from '../scenario/references.js';
import { compare, isComparison } from './comparisons.js';

/** One thing that a step expects of one field. */
export interface Compared {
  field: string;
  /** Follows "to", as in `be at most 500`. */
  wanted: string;
  found: string;
  holds: boolean;
  /** For a field that is absent, those that stand in its place. */
  others?: string[];
}

export function hasFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isLosslessNumber(value);
}

/** A field of a result. Header names have no case, and a list has a `length`. */
export function fieldOf(holder: unknown, key: string, path: Path): unknown {
  const name = path.length === 1 && path[0] === 'headers' ? key.toLowerCase() : key;
  return hasFields(holder) && Object.hasOwn(holder, name) ? holder[name] : undefined;
}

/** Compares a result with what a step expects. Fields that it leaves out are free. */
export function compareFields(expected: unknown, actual: unknown, path: Path = []): Compared[] {
  const [field, found] = [pathName(path), show(actual)];
  const whole = (holds: boolean) => [{ field, wanted: `be ${show(expected)}`, found, holds }];
  if (Array.isArray(expected)) {
    if (!Array.isArray(actual) || actual.length !== expected.length) return whole(false);
    return expected.flatMap((item, index) => compareFields(item, actual[index], [...path, index]));
  }
  if (!isObject(expected)) {
    // Servers add a charset as they please.
    const isMediaType = field.toLowerCase() === 'headers.content-type';
    return whole(
      isSame(show(expected), found) || (isMediaType && found.split(';')[0] === expected),
    );
  }
  if (!hasFields(actual) && !Object.keys(expected).some(isComparison)) return whole(false);

  return Object.entries(expected).flatMap(([key, value]) => {
    const inner = fieldOf(actual, key, path);
    const compared = inner === undefined && isComparison(key) && compare(key, value, actual, fits);
    if (compared) return { field, found, wanted: compared[0], holds: compared[1] };
    const others = inner === undefined && hasFields(actual) ? presentIn(actual) : undefined;
    return compareFields(value, inner, [...path, key]).map((one) => ({
      ...one,
      others: one.others ?? others,
    }));
  });
}

function fits(expected: unknown, actual: unknown): boolean {
  return compareFields(expected, actual).every(({ holds }) => holds);
}

export function presentIn(holder: object): string[] {
  return Object.entries(holder).flatMap(([key, value]) => (value === undefined ? [] : key));
}

/** 10.5 is 10.50, but an id of 007 is not 7. */
function isSame(wanted: string, found: string): boolean {
  return (
    wanted === found ||
    ((wanted + found).includes('.') && (parseAmount(wanted) ?? 0) === parseAmount(found))
  );
}

function show(value: unknown): string {
  return value === undefined ? 'absent' : textOf(value);
}
