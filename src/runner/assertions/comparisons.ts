import { runInNewContext } from 'node:vm';
import { isLosslessNumber } from 'lossless-json';
import { z } from 'zod';
import { InputError } from '../../core/errors.js';
import { anyText, flag, signedDecimal } from '../../core/input/fields.js';
import { amountOf, parseAmount } from '../../core/money/amount.js';
import { textOf } from '../scenario/references.js';

const LONGEST_MATCH_MS = 2000;

const pattern = anyText.refine((source) => {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}, 'is not a regular expression');

/** What can be expected of a value, other than that it equals another. */
export const comparisonsSchema = z
  .strictObject({
    above: signedDecimal,
    below: signedDecimal,
    atLeast: signedDecimal,
    atMost: signedDecimal,
    contains: z.unknown().describe('Part of a text, or an item of a list.'),
    matches: pattern.describe('A regular expression.'),
    oneOf: z.array(z.unknown()),
    not: z.unknown(),
    exists: flag,
    jsonType: z.enum(['string', 'number', 'boolean', 'null', 'array', 'object']),
  })
  .partial();

type Comparisons = Required<z.output<typeof comparisonsSchema>>;
type Fits = (expected: unknown, actual: unknown) => boolean;
type Comparison<Operand> = (operand: Operand, actual: unknown, fits: Fits) => [string, boolean];

const ordered =
  (words: string, holds: (gap: bigint) => boolean): Comparison<string> =>
  (bound, actual) => {
    const value = parseAmount(textOf(actual), { exponent: true });
    return [`be ${words} ${bound}`, value !== undefined && holds(value - amountOf(bound))];
  };

/** Each gives what is expected, to follow "to", and whether that holds. */
const comparisons: { [Name in keyof Comparisons]: Comparison<Comparisons[Name]> } = {
  above: ordered('above', (gap) => gap > 0n),
  below: ordered('below', (gap) => gap < 0n),
  atLeast: ordered('at least', (gap) => gap >= 0n),
  atMost: ordered('at most', (gap) => gap <= 0n),
  contains: (part, actual, fits) => [
    `contain ${textOf(part)}`,
    Array.isArray(actual)
      ? actual.some((item) => fits(part, item))
      : actual !== undefined && textOf(actual).includes(textOf(part)),
  ],
  matches: (source, actual) => [
    `match /${source}/`,
    actual !== undefined && matchesInTime(source, textOf(actual)),
  ],
  oneOf: (choices, actual, fits) => [
    `be one of ${choices.map(textOf).join(', ')}`,
    choices.some((choice) => fits(choice, actual)),
  ],
  // A misspelt field differs from anything, so it has to be there.
  not: (other, actual, fits) => [
    `be other than ${textOf(other)}`,
    actual !== undefined && !fits(other, actual),
  ],
  exists: (wanted, actual) => [
    `be ${wanted ? 'present' : 'absent'}`,
    wanted === (actual !== undefined),
  ],
  jsonType: (type, actual) => [`be a JSON ${type}`, jsonTypeOf(actual) === type],
};

export function isComparison(key: string): key is keyof Comparisons {
  return Object.hasOwn(comparisons, key);
}

/** Gives nothing if `written` is no operand of this comparison, and so is a field of that name. */
export function compare(name: keyof Comparisons, written: unknown, actual: unknown, fits: Fits) {
  const operand = comparisonsSchema.shape[name].safeParse(written);
  const comparison = comparisons[name] as Comparison<unknown>;
  return operand.success ? comparison(operand.data, actual, fits) : undefined;
}

function jsonTypeOf(value: unknown): string {
  if (isLosslessNumber(value)) return 'number';
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** A pattern can take for ever over a text, and would hold up every other scenario. */
function matchesInTime(source: string, text: string): boolean {
  try {
    const options = { timeout: LONGEST_MATCH_MS };
    return runInNewContext('new RegExp(source).test(text)', { source, text }, options) === true;
  } catch {
    throw new InputError(`/${source}/ takes more than ${LONGEST_MATCH_MS} ms. Simplify it.`);
  }
}
