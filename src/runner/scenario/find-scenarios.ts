import { existsSync, statSync } from 'node:fs';
import { join, parse as parsePath, resolve } from 'node:path';
import { LRUCache } from 'lru-cache';
import { InputError, InputErrors } from '../../core/errors.js';
import { readTextFile } from '../../core/input/read-text-file.js';
import { suggest } from '../../core/input/suggest.js';
import type { Provider } from '../../core/provider/provider.js';
import { parseScenario } from './parse-scenario.js';
import type { Scenario } from './scenario.js';
import { filesIn, readShipped, shippedFiles } from './shipped-files.js';

const MOST_ERRORS = 10;

// Shipped files do not change, and a process may select from them many times.
const parsed = new LRUCache<string, Scenario[]>({ max: 4000 });

/** The scenarios that files, folders and ids name; all the shipped ones if there are none. */
export function findScenarios(selectors: string[], providers: readonly Provider[]): Scenario[] {
  if (selectors.length === 0) return shippedScenarios(providers);
  const byId = new Map<string, Scenario>();
  for (const scenario of fromEach(selectors, (selector) => find(selector, providers))) {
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
    return fromEach(files, (file) => scenariosIn(file, providers));
  }
  const [, tableFile = '', row = ''] = /^(.+)#([^#]+)$/.exec(selector) ?? [];
  if (existsSync(tableFile)) {
    const found = scenariosIn(tableFile, providers).filter((one) => one.selector === selector);
    if (found.length > 0) return found;
    throw new InputError(`${tableFile} has no table with a row called "${row}".`);
  }
  const exact = shippedNamed(selector, providers);
  if (exact.length > 0) return exact;
  const shipped = shippedScenarios(providers);
  const within = shipped.filter(
    ({ id, file }) => isWithin(id, selector) || isWithin(file, selector),
  );
  if (within.length > 0) return within;
  const completed = ['.yaml', '.yml', '.json'].map((end) => selector + end).find(existsSync);
  const ids = shipped.map(({ id }) => id);
  let advice = suggest(selector, ids, 'Check the path, or see `wagersim list scenarios`.');
  if (/\.(ya?ml|json)$/i.test(selector)) advice = 'Check the path.';
  if (completed !== undefined) advice = `Did you mean "${completed}"?`;
  throw new InputError(`${selector} is not a file, a folder or a scenario id. ${advice}`);
}

/** Reads on after a bad file, so that one run shows the first error of each. */
function fromEach(names: string[], read: (name: string) => Scenario[]): Scenario[] {
  const errors = new Set<string>();
  const scenarios = names.flatMap((name) => {
    try {
      return errors.size > MOST_ERRORS ? [] : read(name);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const messages = error instanceof InputErrors ? error.messages : [error.message];
      for (const message of messages) errors.add(message);
      return [];
    }
  });
  if (errors.size === 0) return scenarios;
  const more = errors.size > MOST_ERRORS ? ['More files have errors.'] : [];
  throw new InputErrors([...[...errors].slice(0, MOST_ERRORS), ...more]);
}

function scenariosIn(file: string, providers: readonly Provider[]): Scenario[] {
  return parseScenario({ file, text: readTextFile(file) }, providers, readTextFile);
}

/** A shipped scenario, or each row of its table. The id holds the file's name, so few files are read. */
export function shippedNamed(id: string, providers: readonly Provider[]): Scenario[] {
  const [, name = ''] = id.split('/');
  const files = shippedFiles().filter((file) => parsePath(file).name === name);
  return shippedScenarios(providers, providers, files).filter((one) => isWithin(one.id, id));
}

/** Those of the `wanted` providers. The steps of the others are not parsed. */
export function shippedScenarios(
  providers: readonly Provider[],
  wanted = providers,
  files = shippedFiles(),
): Scenario[] {
  return files
    .flatMap((file) => parseShipped(file, providers, wanted))
    .sort((left, right) => (left.id < right.id ? -1 : 1));
}

function parseShipped(
  file: string,
  providers: readonly Provider[],
  wanted: readonly Provider[],
): Scenario[] {
  const key = [
    file,
    ...providers.map((one) => `${one.name} ${String(wanted.includes(one))}`),
  ].join();
  const scenarios =
    parsed.get(key) ??
    parseScenario({ file, text: readShipped(file), shipped: true }, providers, readShipped, wanted);
  parsed.set(key, scenarios);
  return scenarios;
}

/** Whether a name is this one, or lies below it as a file does in a folder. */
export function isWithin(name: string, outer: string): boolean {
  return `${name}/`.startsWith(outer.replace(/\/?$/, '/'));
}
