import { InputError } from '../../src/core/errors.js';
import { isObject } from '../../src/core/http/parse-json.js';
import { parseInput, within } from '../../src/core/input/parse-input.js';
import { suggest } from '../../src/core/input/suggest.js';
import type { State } from '../contract.js';
import type { StateMap } from './state-map.js';

const PLACEHOLDER = /^\{(.+)\}$/;

/** A state as a pact names it. */
export interface NamedState {
  name: string;
  params?: unknown;
}

export interface ResolvedStates {
  states: { state: State; params: Record<string, string> }[];
  /** For Pact's generators: the states' parameters, and those of the user's own states. */
  values: Record<string, unknown>;
}

/** Finds the states to set up. Throws an `InputError` that says why, if one cannot be. */
export function resolveStates(named: NamedState[], known: State[], map?: StateMap): ResolvedStates {
  const resolved: ResolvedStates = { states: [], values: {} };
  const add = (state: State, given: unknown) => {
    const params = parseInput(state.params, given, within(`In the state "${state.name}"`));
    resolved.states.push({ state, params });
    Object.assign(resolved.values, params);
  };
  for (const { name, params } of named) {
    const targets = map?.get(name);
    if (!targets) {
      add(findState(name, known), params ?? {});
      continue;
    }
    const own = isObject(params) ? params : {};
    for (const { state: targetName, ...written } of targets) {
      const state = findState(targetName, known);
      const shared = Object.keys(state.params.parse({})).filter((key) => Object.hasOwn(own, key));
      add(state, {
        ...Object.fromEntries(shared.map((key) => [key, own[key]])),
        ...fillIn(written, own, name),
      });
    }
    Object.assign(resolved.values, own);
  }
  return resolved;
}

function findState(name: string, known: State[]): State {
  const state = known.find((one) => one.name === name);
  if (state) return state;
  const names = known.map((one) => one.name);
  throw new InputError(
    `The provider state "${name}" is unknown, and --states does not map it. ${suggest(name, names)}`,
  );
}

/** Puts the pact's parameter `userId` in the place of `{userId}`. */
function fillIn(written: Record<string, string>, own: Record<string, unknown>, stateName: string) {
  const filled = Object.entries(written).map(([key, value]) => {
    const [, source] = PLACEHOLDER.exec(value) ?? [];
    if (source === undefined) return [key, value] as const;
    if (Object.hasOwn(own, source)) return [key, own[source]] as const;
    throw new InputError(`The pact gives the state "${stateName}" no parameter ${source}.`);
  });
  return Object.fromEntries(filled);
}
