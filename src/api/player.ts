import { z } from 'zod';
import type { ProviderTypes } from '../../simulators/provider-types.js';
import { InputError } from '../core/errors.js';
import { outboundFault, type Fault as ParsedFault } from '../core/faults/fault.js';
import type { Exchange } from '../core/http/exchange.js';
import { oneOrMore } from '../core/input/fields.js';
import type { Action, ActionResult, KeyOfAny } from '../core/provider/action.js';
import type { Play } from '../core/provider/play.js';
import type { Provider } from '../core/provider/provider.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import { outcomeSchema } from '../runner/assertions/expect-schema.js';
import { replyFieldsOf, type ReplyFields } from '../runner/reply-fields.js';
import { runAction } from '../runner/run-action.js';
import type { Guard } from './guard.js';
import { parseArgument } from './parse-argument.js';

export type ProviderName = keyof ProviderTypes;

/** A fault, as its kind alone or with its options. */
export type Fault = z.input<typeof outboundFault>;

interface CallOptions {
  /** For the calls that the action makes. */
  fault?: Fault | Fault[];
  /** The outcome that the call must have, or else it throws. */
  expect?: z.input<typeof outcomeSchema>;
}

const callOptions = z.strictObject({
  fault: oneOrMore(outboundFault).default([]),
  expect: outcomeSchema.optional(),
});

type Camel<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name;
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
      ? (params?: z.input<Params>, options?: CallOptions) => Promise<Merged<Result> & ReplyFields>
      : (params: z.input<Params>, options?: CallOptions) => Promise<Merged<Result> & ReplyFields>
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
  playOf: (provider: Provider, faults: ParsedFault[], expectsRefusal: boolean) => Play,
): Player {
  const method = (provider: Provider, action: Action) => {
    const name = action.name.replace(/-(.)/g, (_match, letter: string) => letter.toUpperCase());
    const id = `${provider.name}.${name}`;
    const call = (params: unknown = {}, options: unknown = {}) =>
      guard(async () => {
        if (!sandbox.providers.includes(provider)) {
          throw new InputError(`${id}: the config has no section for ${provider.name}. Add one.`);
        }
        const { fault, expect } = parseArgument(id, callOptions, options);
        const parsed = parseArgument(id, action.params, params);
        const expectsRefusal = expect === 'refused';
        const { result, exchange } = await runAction(
          action,
          parsed,
          playOf(provider, fault, expectsRefusal),
        );
        insistOn(id, expect, result);
        return withReply(result, exchange);
      });
    return [name, call] as const;
  };
  const byProvider = sandbox.host.providers.map((provider) => [
    provider.name,
    Object.fromEntries(provider.actions.map((action) => method(provider, action))),
  ]);
  return Object.fromEntries(byProvider) as Player;
}

function insistOn(
  id: string,
  expected: string | undefined,
  { outcome, sent, reason }: ActionResult,
) {
  if (expected === undefined) return;
  if (sent === false) {
    throw new Error(`${id}: expected the wallet's answer, but nothing was sent. ${String(reason)}`);
  }
  if (outcome !== expected) {
    throw new Error(
      `${id}: expected the outcome to be ${expected}, but it is ${outcome ?? 'absent'}.`,
    );
  }
}

/** The reply's fields are not enumerable, so that a result can be compared whole, whatever its timing. */
function withReply(result: ActionResult, exchange: Exchange | undefined): ActionResult {
  for (const [field, value] of Object.entries(replyFieldsOf(exchange))) {
    if (!(field in result)) Object.defineProperty(result, field, { value, writable: true });
  }
  return result;
}
