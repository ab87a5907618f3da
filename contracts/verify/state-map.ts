import { z } from 'zod';
import { oneOrMore, text } from '../../src/core/input/fields.js';
import { readTextFile } from '../../src/core/input/read-text-file.js';
import { suggest } from '../../src/core/input/suggest.js';
import { YamlSource } from '../../src/core/input/yaml-source.js';
import { apiContracts } from '../index.js';

const target = z.preprocess(
  (value) => (typeof value === 'string' ? { state: value } : value),
  z.object({ state: text }).catchall(text),
);

/** For each of a user's own state names, the simulators' states that it stands for. */
export type StateMap = ReadonlyMap<string, z.output<typeof target>[]>;

export function readStateMap(file: string): StateMap {
  const source = new YamlSource(file, readTextFile(file));
  const entries = Object.entries(
    source.parse(z.record(z.string(), oneOrMore(target)), source.value),
  );
  const known = [...new Set(apiContracts.flatMap(({ states }) => states.map(({ name }) => name)))];
  for (const [name, targets] of entries) {
    const unknown = targets.find(({ state }) => !known.includes(state))?.state;
    if (unknown !== undefined) {
      throw source.errorAt([name], `"${unknown}" is no provider state. ${suggest(unknown, known)}`);
    }
  }
  return new Map(entries);
}
