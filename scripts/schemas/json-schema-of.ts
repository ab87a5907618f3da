import { z } from 'zod';
import { faultKinds, faultOptions, faultSchema } from '../../src/core/faults/fault.js';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export const ref = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });

/** What may be written for a zod schema, in the draft that editors know best. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const { $schema, ...json } = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema === faultSchema) replace(jsonSchema, ref('fault'));
      else if (zodSchema instanceof z.ZodDefault || zodSchema instanceof z.ZodPrefault) {
        const { defaultValue } = zodSchema.def;
        if (typeof defaultValue !== 'object') jsonSchema.default = defaultValue;
      } else if (zodSchema instanceof z.ZodPipe && jsonSchema.type === 'array') {
        // A list of which a single item may be written bare.
        const { description, items = {} } = jsonSchema;
        replace(jsonSchema, {
          description,
          anyOf: [items as JsonSchema, { type: 'array', items }],
        });
      }
    },
  });
  return json;
}

/** The definition that each `ref('fault')` stands for. */
export function faultJsonSchema(): JsonSchema {
  const shapes = faultOptions.options.map(jsonSchemaOf);
  return { anyOf: [{ type: 'string', enum: faultKinds }, ...shapes] };
}

function replace(target: JsonSchema, content: JsonSchema): void {
  for (const key of Object.keys(target)) Reflect.deleteProperty(target, key);
  Object.assign(target, content);
}
