import type { z } from 'zod';
import { InputError } from '../core/errors.js';
import { parseInput } from '../core/input/parse-input.js';

/** Reads a flag as its config key is read. The error leaves the value out, as it may be secret. */
export function parseFlag<Schema extends z.ZodType>(name: string, schema: Schema, value: unknown) {
  return parseInput(schema, value, (_path, problem) => new InputError(`${name} ${problem}`));
}
