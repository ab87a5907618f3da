import { generateFromSpecs } from './generate-from-specs.js';

await generateFromSpecs();
