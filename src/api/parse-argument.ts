import type { z } from 'zod';
import { InputError } from '../core/errors.js';
import { parseInput, plainly } from '../core/input/parse-input.js';

/** Checks what a caller gave a function of the API, as a file's content would be. */
export function parseArgument<Schema extends z.ZodType>(
  functionName: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  return parseInput(
    schema,
    value,
    (path, problem) => new InputError(`${functionName}: ${plainly(path, problem).message}`),
  );
}
