import { isObject } from '../core/http/parse-json.js';
import { pathName, type Path } from '../core/input/parse-input.js';
import { parseAmount } from '../core/money/amount.js';

/** The first way in which a result differs from what a step expects. Fields it leaves out are free. */
export function findMismatch(
  expected: unknown,
  actual: unknown,
  path: Path = [],
): string | undefined {
  const differs = `Expected ${pathName(path)} to be ${show(expected)}, but it is ${show(actual)}.`;
  if (Array.isArray(expected) && !(Array.isArray(actual) && actual.length === expected.length)) {
    return differs;
  }
  if (Array.isArray(expected) || isObject(expected)) {
    if (typeof actual !== 'object' || actual === null) return differs;
    for (const [key, value] of Object.entries(expected)) {
      const mismatch = findMismatch(value, Reflect.get(actual, key), [...path, key]);
      if (mismatch) return key in actual ? mismatch : `${mismatch} ${fieldsOf(actual)}`;
    }
    return undefined;
  }
  const [wanted, found] = [show(expected), show(actual)];
  // 10.5 is 10.50, but an id of 007 is not 7.
  const sameAmount =
    (wanted + found).includes('.') && (parseAmount(wanted) ?? 0) === parseAmount(found);
  return wanted === found || sameAmount ? undefined : differs;
}

function fieldsOf(actual: object): string {
  return `The fields there are: ${Object.keys(actual).join(', ')}.`;
}

function show(value: unknown): string {
  if (value === undefined) return 'absent';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
