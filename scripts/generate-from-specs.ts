import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { parse } from 'yaml';
import { writeGenerated } from './write-generated.js';

/** Writes each spec's types, and the spec itself as JSON, which loads far faster than YAML. */
export async function generateFromSpecs(): Promise<void> {
  for (const file of readdirSync('openapi').filter((name) => name.endsWith('.yaml'))) {
    const name = basename(file, '.yaml');
    const document = JSON.stringify(parse(readFileSync(`openapi/${file}`, 'utf8')), null, 1);
    const types = await openapiTypescript(document, { defaultNonNullable: false });
    const banner = `// Generated from openapi/${file} by \`npm run generate\`. Do not edit.\n\n`;
    writeGenerated(`src/generated/${name}.ts`, banner + astToString(types));
    writeGenerated(`src/generated/${name}.json`, `${document}\n`);
  }
  for (const file of readdirSync('openapi').filter((name) => name.endsWith('.graphql'))) {
    const source = JSON.stringify(readFileSync(`openapi/${file}`, 'utf8'));
    writeGenerated(`src/generated/${basename(file, '.graphql')}.json`, `${source}\n`);
  }
}
