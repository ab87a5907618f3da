import { generateFromSpecs } from './generate-from-specs.js';
import { generateReferences } from './generate-references.js';
import { generateSchemas } from './generate-schemas.js';

await generateFromSpecs();
// The providers import what has just been written.
const { providers } = await import('../simulators/index.js');
generateSchemas(providers);
generateReferences(providers);
