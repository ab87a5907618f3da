// Pact's verifier prints what it compares, from native code, and takes orders from the environment.
// In a process of its own it can do neither. It is given a file of options, and writes one of results.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { messageOf } from '../../src/core/errors.js';

const [corePath = '', optionsFile = '', resultsFile = ''] = process.argv.slice(2);
const { default: core } = createRequire(import.meta.url)(corePath) as {
  default: { verifyPacts(options: unknown): Promise<string> };
};
// A failed verification carries its results as its message.
const results = await core
  .verifyPacts(JSON.parse(readFileSync(optionsFile, 'utf8')))
  .catch(messageOf);
writeFileSync(resultsFile, results);
