import { z } from 'zod';
import type { ProviderTypes } from '../../simulators/provider-types.js';
import { InputError } from '../core/errors.js';
import { outboundFault, type Fault as ParsedFault } from '../core/faults/fault.js';
import { oneOrMore } from '../core/input/fields.js';
import type { Action } from '../core/provider/action.js';
import type { Play } from '../core/provider/play.js';
import type { Provider } from '../core/provider/provider.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import type { Guard } from './guard.js';
import { parseArgument } from './parse-argument.js';

export type ProviderName = keyof ProviderTypes;

/** A fault, as its kind alone or with its options. */
export type Fault = z.input<typeof outboundFault>;

interface CallOptions {
  /** For the calls that the action makes. */
  fault?: Fault | Fault[];
}

const callOptions = z.strictObject({ fault: oneOrMore(outboundFault).default([]) });

type Camel<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name;
type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;
type FieldOf<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : undefined
  : never;
/** One object for a union of results, so that any field can be read without narrowing. */
type Merged<Union> = { [Key in KeyOfAny<Union>]: FieldOf<Union, Key> };

type Method<Definition> =
  Definition extends Action<infer Params, string, infer Result>
    ? Record<string, never> extends z.input<Params>
      ? (params?: z.input<Params>, options?: CallOptions) => Promise<Merged<Result>>
      : (params: z.input<Params>, options?: CallOptions) => Promise<Merged<Result>>
    : never;

/** Each provider's actions, for one player. `free-spin` in a scenario is `freeSpin` here. */
export type Player = {
  [Name in ProviderName]: {
    [
      Definition in ProviderTypes[Name]['actions'][number] as Camel<Definition['name']>
    ]: Method<Definition>;
  };
};

/** `playOf` gives what an action of that provider plays with. */
export function bindActions(
  sandbox: Sandbox,
  guard: Guard,
  playOf: (provider: Provider, faults: ParsedFault[]) => Play,
): Player {
  const method = (provider: Provider, action: Action) => {
    const name = action.name.replace(/-(.)/g, (_match, letter: string) => letter.toUpperCase());
    const id = `${provider.name}.${name}`;
    const call = (params: unknown = {}, options: unknown = {}) =>
      guard(() => {
        if (!sandbox.providers.includes(provider)) {
          throw new InputError(`${id}: the config has no section for ${provider.name}. Add one.`);
        }
        const { fault } = parseArgument(id, callOptions, options);
        return action.run(parseArgument(id, action.params, params), playOf(provider, fault));
      });
    return [name, call] as const;
  };
  const byProvider = sandbox.host.providers.map((provider) => [
    provider.name,
    Object.fromEntries(provider.actions.map((action) => method(provider, action))),
  ]);
  return Object.fromEntries(byProvider) as Player;
}
