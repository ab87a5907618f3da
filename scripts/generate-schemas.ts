import { configSchema } from '../src/core/config/config.js';
import type { Provider } from '../src/core/provider/provider.js';
import { allRules } from '../src/core/sandbox/settings.js';
import { forEditors } from './schemas/for-editors.js';
import { jsonSchemaOf } from './schemas/json-schema-of.js';
import { scenarioJsonSchema } from './schemas/scenario-json-schema.js';
import { writeGenerated } from './write-generated.js';

/** Writes the JSON Schemas with which editors complete and check scenarios and configs. */
export function generateSchemas(providers: readonly Provider[]): void {
  const config = jsonSchemaOf(configSchema(providers));
  const rules = config.properties?.rules;
  if (typeof rules === 'object') {
    rules.propertyNames = { enum: allRules(providers).map(({ id }) => id) };
  }
  writeGenerated('schemas/config.json', forEditors('wagersim config', config));
  writeGenerated(
    'schemas/scenario.json',
    forEditors('wagersim scenario', scenarioJsonSchema(providers)),
  );
}
