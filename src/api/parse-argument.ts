import type { z } from 'zod';
import { parseInput, within } from '../core/input/parse-input.js';

/** Checks what a caller gave a function of the API, as a file's content would be. */
export function parseArgument<Schema extends z.ZodType>(
  functionName: string,
  schema: Schema,
  value: unknown,
): z.output<Schema> {
  return parseInput(schema, value, within(functionName));
}
