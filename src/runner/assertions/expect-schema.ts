import { z } from 'zod';
import { isObject } from '../../core/http/parse-json.js';
import { duration } from '../../core/input/fields.js';
import { nearest, suggest } from '../../core/input/suggest.js';
import type { Action } from '../../core/provider/action.js';
import { replyFields } from '../reply-fields.js';
import { comparisonsSchema, isComparison } from './comparisons.js';

export const outcomeSchema = z.enum(['accepted', 'refused', 'failed']);

/** Any action may turn out to send nothing. */
const unsentFields = {
  sent: "False if the provider made no call, so that the outcome is not the wallet's.",
  reason: 'Why nothing was sent.',
};

export const httpFields = {
  outcome: '`accepted` for a status of 2xx, `refused` for 4xx, and otherwise `failed`.',
  ...replyFields,
};

/** The fields of an action's result with their meanings, if it declares them. */
export function resultFieldsOf({
  result,
}: Pick<Action, 'result'>): Record<string, string> | undefined {
  return result && { ...unsentFields, ...('outcome' in result && replyFields), ...result };
}

// Building one costs more than parsing the rest of a step.
const schemas = new Map<string | undefined, ReturnType<typeof buildSchema>>();

/** What can stand under `expect` beside a step whose result has these fields. */
export function expectSchemaOf(fields: string[] | undefined) {
  const key = fields?.join();
  const schema = schemas.get(key) ?? buildSchema(fields);
  schemas.set(key, schema);
  return schema;
}

function buildSchema(fields: string[] | undefined) {
  const writable = fields?.includes('durationMs') ? [...fields, 'duration'] : fields;
  return z
    .union([
      outcomeSchema.transform((outcome): Record<string, unknown> => ({ outcome })),
      z.record(z.string(), z.unknown()),
    ])
    .transform((written, context) => {
      const complain = (path: PropertyKey[], message: string) => {
        context.addIssue({ code: 'custom', path, message });
      };
      for (const [field, value] of Object.entries(written)) {
        const problem = whyUnexpectable(field, value, writable);
        if (problem !== undefined) complain([field], problem);
        checkComparisons(value, [field], complain);
      }
      const { duration: longest, ...expected } = written;
      if (longest === undefined) return expected;
      const limit = duration.safeParse(longest);
      if (typeof longest !== 'string') {
        complain(['duration'], 'is the longest that the reply may take. Write one such as 500ms');
      } else if (limit.error) complain(['duration'], limit.error.issues[0]?.message ?? '');
      const others = isObject(expected.durationMs) ? expected.durationMs : {};
      return { ...expected, durationMs: { ...others, atMost: limit.data } };
    });
}

function whyUnexpectable(field: string, value: unknown, fields: string[] | undefined) {
  if (field === 'cash' || field === 'bonus') {
    return "is no field of an action's result. Make it a step of its own: put `-` before `expect`.";
  }
  if (!fields || fields.includes(field)) return undefined;
  if (value === 'absent' && nearest(field, fields) === undefined) return undefined;
  const hint =
    field === 'status' && fields.includes('httpStatus')
      ? 'Write `httpStatus`, or put it under `body`.'
      : suggest(field, fields);
  return `is no field of this step's result. ${hint}`;
}

function checkComparisons(
  value: unknown,
  path: PropertyKey[],
  complain: (path: PropertyKey[], message: string) => void,
): void {
  if (typeof value !== 'object' || value === null) return;
  const keys = Object.keys(value);
  if (keys.length > 0 && keys.every(isComparison)) {
    const [issue] = comparisonsSchema.safeParse(value).error?.issues ?? [];
    if (issue) complain([...path, ...issue.path], issue.message);
    return;
  }
  for (const [key, inner] of Object.entries(value)) {
    checkComparisons(inner, [...path, key], complain);
  }
}
