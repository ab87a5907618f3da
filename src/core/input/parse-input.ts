import { z } from 'zod';
import { InputError } from '../errors.js';
import { suggest } from './suggest.js';

export type Path = PropertyKey[];

/** Turns what is wrong, and where in the value, into the error to throw. */
export type Complain = (path: Path, problem: string) => Error;

export function pathName(path: Path): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

export const plainly: Complain = (path, problem) =>
  new InputError(path.length > 0 ? `${pathName(path)}: ${problem}` : problem);

/** Complains plainly, after saying where the value came from. */
export function within(where: string): Complain {
  return (path, problem) => new InputError(`${where}: ${plainly(path, problem).message}`);
}

/** Parses what a user wrote, or throws an error that names the field, the cause and a remedy. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  complain: Complain = plainly,
): z.output<Schema> {
  // Most schemas see a handful of values, too few to repay compiling them.
  const result = schema.safeParse(value, { error: explain, jitless: true });
  if (result.success) return result.data;
  const issue = likeliestCause(result.error.issues);
  const path =
    issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  throw complain(path, /[.?]$/.test(issue.message) ? issue.message : `${issue.message}.`);
}

function likeliestCause(issues: z.core.$ZodIssue[]): z.core.$ZodIssue {
  // A misspelt key also leaves the right one missing.
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  if (!issue) throw new RangeError('A failed parse has no issue');
  if (issue.code !== 'invalid_union') return issue;
  const fitting = issue.errors.find((branch) => branch.length > 0 && !branch.some(isWrongShape));
  if (!fitting) return issue;
  const inner = likeliestCause(fitting);
  return { ...inner, path: [...issue.path, ...inner.path] };
}

function isWrongShape({ code, path }: z.core.$ZodIssue): boolean {
  return path.length === 0 && (code === 'invalid_type' || code === 'invalid_union');
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const { input } = issue;
  if (input === undefined) return 'is missing. Add it';
  switch (issue.code) {
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      const [key = ''] = issue.keys;
      const lacksSpace = known.some((name) => key.startsWith(`${name}:`));
      return `is not a known key. ${lacksSpace ? 'Put a space after the colon.' : suggest(key, known)}`;
    }
    case 'invalid_value':
      return `${describe(input)} is not known. ${suggest(typeof input === 'string' ? input : '', issue.values.map(String))}`;
    case 'invalid_type': {
      const shapes: Record<string, string> = {
        object: 'keys and values',
        record: 'keys and values',
        array: 'a list',
      };
      return `must be ${shapes[issue.expected] ?? 'a single value'}`;
    }
    case 'invalid_key':
      return (
        issue.issues.find(({ code }) => code === 'custom')?.message ??
        'is not a usable name. Write letters, digits and -'
      );
    case 'invalid_union':
      return typeof input === 'object' ? `cannot be ${describe(input)}` : 'has the wrong form';
    default:
      return undefined;
  }
}

function describe(input: unknown): string {
  if (typeof input !== 'object') return JSON.stringify(input);
  if (input === null) return 'empty';
  return Array.isArray(input) ? 'a list' : 'keys and values';
}
