import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { packagePath } from '../../src/core/package-path.js';

const ajv = new Ajv({ strictTypes: false, strictRequired: false, inlineRefs: false });
for (const kind of ['scenario', 'config']) {
  ajv.addSchema(JSON.parse(readFileSync(packagePath(`schemas/${kind}.json`), 'utf8')), kind);
}

/** What the shipped schema has against a text that is read with YAML's usual types. */
export function editorComplaints(kind: string, text: string) {
  if (ajv.validate(kind, parse(text, { merge: true }))) return [];
  return ajv.errors!.map(
    ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
  );
}
