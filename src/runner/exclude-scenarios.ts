import { resolve, sep } from 'node:path';
import { InputError } from '../core/errors.js';
import { suggest } from '../core/input/suggest.js';
import { isWithin } from './scenario/find-scenarios.js';
import type { Scenario } from './scenario/scenario.js';

/**
 * The scenarios that no name in `exclude` stands for.
 *
 * @param others What else a name may stand for. One list then serves every part of a split run,
 *   and a misspelt name is still refused.
 */
export function excludeScenarios(
  scenarios: Scenario[],
  exclude: string[],
  others: () => Scenario[],
): Scenario[] {
  const unmatched = exclude.filter((name) => !scenarios.some((one) => standsFor(name, one)));
  const known = unmatched.length > 0 ? [...scenarios, ...others()] : [];
  const unknown = unmatched.find((name) => !known.some((one) => standsFor(name, one)));
  if (unknown !== undefined) {
    const names = [...new Set(known.flatMap(({ id, tags }) => [id, ...tags]))];
    throw new InputError(
      `Cannot exclude "${unknown}": no scenario has that id, tag, file or folder. ${suggest(unknown, names, 'See `wagersim list scenarios`.')}`,
    );
  }
  const kept = scenarios.filter((one) => !exclude.some((name) => standsFor(name, one)));
  if (kept.length > 0) return kept;
  throw new InputError('Every selected scenario is excluded, so there is nothing to play.');
}

function standsFor(name: string, { id, tags, file, selector }: Scenario): boolean {
  if (name === '') return false;
  return (
    tags.includes(name) ||
    name === selector ||
    isWithin(id, name) ||
    (resolve(file) + sep).startsWith(resolve(name) + sep)
  );
}
