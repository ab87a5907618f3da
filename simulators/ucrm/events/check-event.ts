import { suggest, type Violation } from '../../../src/core/index.js';
import { apiSpec, eventSchemas, type ApiSchemas } from '../specs.js';

/** Tries only the schema that the event's name picks, which is quick and names the field at fault. */
export function checkEvent(value: unknown): Violation | undefined {
  const violation = apiSpec.checkSchema('EventEnvelope', value);
  if (violation) return violation;
  const { event } = value as ApiSchemas['EventEnvelope'];
  const schema = eventSchemas.get(event);
  if (schema !== undefined) return apiSpec.checkSchema(schema, value);
  if (!apiSpec.checkSchema('CustomEvent', value)) return undefined;
  const advice = suggest(event, [...eventSchemas.keys()]);
  return {
    field: 'event',
    message: `event is not canonical, and does not start with custom_. ${advice}`,
  };
}
