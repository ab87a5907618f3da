import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, parse as parsePath, resolve } from 'node:path';
import { InputError } from '../../core/errors.js';
import { readTextFile } from '../../core/input/read-text-file.js';
import { suggest } from '../../core/input/suggest.js';
import { packagePath } from '../../core/package-path.js';
import type { Provider } from '../../core/provider/provider.js';
import { parseScenario } from './parse-scenario.js';
import type { Scenario } from './scenario.js';

const SHIPPED = 'scenarios';

/** The scenarios that files, folders and ids name; all the shipped ones if there are none. */
export function findScenarios(selectors: string[], providers: readonly Provider[]): Scenario[] {
  if (selectors.length === 0) return shippedScenarios(providers);
  const byId = new Map<string, Scenario>();
  for (const scenario of selectors.flatMap((selector) => find(selector, providers))) {
    const twin = byId.get(scenario.id);
    if (twin && resolve(twin.file) !== resolve(scenario.file)) {
      throw new InputError(
        `${twin.file} and ${scenario.file} both have the id ${scenario.id}. Give one an \`id\` of its own.`,
      );
    }
    byId.set(scenario.id, scenario);
  }
  if (byId.size > 0) return [...byId.values()];
  throw new InputError(`There is no scenario in ${selectors.join(', ')}, only shared steps.`);
}

function find(selector: string, providers: readonly Provider[]): Scenario[] {
  if (existsSync(selector)) {
    const files = statSync(selector).isDirectory()
      ? filesIn(selector).map((file) => join(selector, file))
      : [selector];
    if (files.length === 0) throw new InputError(`${selector} holds no .yaml, .yml or .json file.`);
    return files.flatMap((file) => scenariosIn(file, providers));
  }
  const [, tableFile = '', row = ''] = /^(.+)#([^#]+)$/.exec(selector) ?? [];
  if (existsSync(tableFile)) {
    const found = scenariosIn(tableFile, providers).filter((one) => one.selector === selector);
    if (found.length > 0) return found;
    throw new InputError(`${tableFile} has no table with a row called "${row}".`);
  }
  // A shipped scenario's id ends in its file's name, so most files need not be read.
  const exact = shippedScenarios(providers, basename(selector)).filter(({ id }) => id === selector);
  if (exact.length > 0) return exact;
  const shipped = shippedScenarios(providers);
  const within = shipped.filter(({ id, file }) =>
    [id, file].some((name) => `${name}/`.startsWith(selector.replace(/\/?$/, '/'))),
  );
  if (within.length > 0) return within;
  const advice = /\.(ya?ml|json)$/i.test(selector)
    ? 'Check the path.'
    : suggest(
        selector,
        shipped.map(({ id }) => id),
      );
  throw new InputError(`${selector} is not a file, a folder or a scenario id. ${advice}`);
}

function scenariosIn(file: string, providers: readonly Provider[]): Scenario[] {
  return parseScenario({ file, text: readTextFile(file) }, providers, readTextFile);
}

function shippedScenarios(providers: readonly Provider[], named?: string): Scenario[] {
  const read = (file: string) => readTextFile(packagePath(file));
  return filesIn(packagePath(SHIPPED))
    .filter((file) => named === undefined || parsePath(file).name === named)
    .map((file) => join(SHIPPED, file))
    .flatMap((file) => parseScenario({ file, text: read(file), shipped: true }, providers, read))
    .sort((left, right) => (left.id < right.id ? -1 : 1));
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ya?ml|json)$/i.test(file) && !basename(file).startsWith('.'))
    .sort();
}
