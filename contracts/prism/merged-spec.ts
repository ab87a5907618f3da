import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/core/package-path.js';

type Security = Record<string, string[]>[];
interface Operation {
  operationId?: string;
  security?: Security;
}
interface Document {
  servers: [{ url: string }];
  security?: Security;
  paths: Record<string, Record<string, Operation>>;
  components: Record<string, Record<string, unknown>>;
}

/** Every spec but the control API's: both sides of each provider, and the hooks. */
const specNames = readdirSync(packagePath('openapi'))
  .filter((file) => file.endsWith('.yaml') && file !== 'control.yaml')
  .map((file) => file.replace(/\.yaml$/, ''));

/**
 * Those specs as one document, since a Prism process serves only one. Their paths do not collide;
 * every other name gets its spec's in front, as in `ucrm-api.ingestEvent`.
 */
export function mergedSpec() {
  const paths: Document['paths'] = {};
  const components: Document['components'] = {};
  for (const name of specNames) {
    const renamed = <Value>(named: Record<string, Value>) =>
      Object.fromEntries(Object.entries(named).map(([key, value]) => [`${name}.${key}`, value]));
    const text = readFileSync(packagePath('openapi', `${name}.yaml`), 'utf8');
    const document = parse(text.replace(/#\/components\/\w+\//g, `$&${name}.`)) as Document;
    const base = new URL(document.servers[0].url).pathname.replace(/\/$/, '');
    for (const [path, item] of Object.entries(document.paths)) {
      if (base + path in paths) throw new Error(`${name} has ${path}, as another spec does.`);
      paths[base + path] = item;
      for (const operation of Object.values(item)) {
        if (operation.operationId === undefined) continue;
        operation.operationId = `${name}.${operation.operationId}`;
        operation.security = (operation.security ?? document.security ?? []).map(renamed);
      }
    }
    for (const [kind, named] of Object.entries(document.components)) {
      components[kind] = { ...components[kind], ...renamed(named) };
    }
  }
  return { openapi: '3.1.0', info: { title: 'wagersim', version: '1.0.0' }, paths, components };
}
