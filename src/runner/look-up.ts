import { InputError } from '../core/errors.js';
import { fieldOf, hasFields, presentIn } from './assertions/compare-fields.js';
import { PLAYER_FIELDS, SECRET } from './scenario/late-values.js';
import type { Lookup } from './scenario/references.js';
import type { Branch, ScenarioContext } from './scenario-context.js';

/** A step needs a value that an earlier reply did not have. */
export class MissingValue extends Error {}

/** The values that references have by now. `secretOf` is for an `http` step. */
export function lookupIn(
  { players, scenario }: ScenarioContext,
  { results }: Branch,
  secretOf?: (name: string) => string,
): Lookup {
  return (reference) => {
    const [head = '', ...path] = reference.split('.');
    const enrolled = players.get(head);
    if (!results.has(head) && enrolled) {
      const field = path[0] as (typeof PLAYER_FIELDS)[number];
      // Providers may know an existing player by different ids, and only one by a token.
      const value = scenario.providers.map((one) => enrolled.at(one)[field]).find(Boolean);
      if (value !== undefined) return value;
      throw new InputError(
        `\${${reference}}: the player has none. Give it in the hooks or under \`players\`.`,
      );
    }
    if (!results.has(head) && head === SECRET && secretOf) return secretOf(path.join('.'));
    return path.reduce<unknown>((holder, key, depth) => {
      const value = fieldOf(holder, key, path.slice(0, depth));
      if (value !== undefined) return value;
      const others = hasFields(holder)
        ? ` The fields there are: ${presentIn(holder).join(', ')}.`
        : '';
      const owner = [head, ...path.slice(0, depth)].join('.');
      throw new MissingValue(
        `The step needs \${${reference}}, but ${owner} has no ${key}.${others}`,
      );
    }, results.get(head));
  };
}
