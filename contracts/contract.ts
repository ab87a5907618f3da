import { z } from 'zod';
import type { Exchange, HttpRequest, HttpResponse } from '../src/core/http/exchange.js';
import { text } from '../src/core/input/fields.js';
import type { Player } from '../src/core/provider/play.js';
import type { Scope } from '../src/core/sandbox/scope.js';
import type { Matcher } from './matchers.js';
import type { Aliases } from './verify/aliases.js';

/** What one interaction is verified in. */
export interface Setting {
  scope: Scope;
  aliases: Aliases;
  /** What no output may show, beyond the config's own secrets. */
  secrets: string[];
  /** Sends a request as it is. */
  put: (request: HttpRequest) => Promise<Exchange>;
  /** Sends an example as the verifier would, for a state. Throws unless the answer is a 2xx. */
  arrange: (request: Example) => Promise<HttpResponse>;
  /** Whether to sign with a secret that the other side does not have. */
  forged?: boolean;
  /** A fresh player of the wallet's, once a state has asked for one. */
  player?: Player;
}

export interface State<Params = Record<string, string>> {
  name: string;
  params: z.ZodType<Params>;
  setUp(params: Params, setting: Setting): Promise<unknown> | undefined;
}

/** Every parameter has a default, as pacts of version 2 can give none. */
export function defineState<Name extends string>(
  name: string,
  defaults: Record<Name, string>,
  setUp: State<Record<Name, string>>['setUp'],
): State {
  const shape = Object.entries<string>(defaults).map(
    ([key, value]) => [key, text.default(value)] as const,
  );
  return { name, params: z.strictObject(Object.fromEntries(shape)), setUp };
}

/** A request as a pact shows it. */
export interface Example {
  method: 'GET' | 'POST';
  path: string;
  query?: Record<string, string>;
  /** Those that carry credentials, which the verifier replaces. */
  headers?: Record<string, string | Matcher>;
  form?: string;
  json?: object;
}

export interface Reply {
  status: number | Matcher;
  json?: unknown;
}

export interface Interaction {
  description: string;
  given?: State[];
  /** The `must` rule that it holds a wallet to. A config that lowers the rule skips it. */
  rule?: string;
  request: Example;
  reply: Reply;
}

/** One direction of one provider's traffic. */
export interface Contract {
  /** The simulator's name. */
  name: string;
  interactions: Interaction[];
  /** Signs a request afresh and sends it. Its `url` is a path, as in the pact. */
  send(request: HttpRequest, setting: Setting): Promise<Exchange>;
  /** Why a reply that the pact does not expect is no fault, as when it states a limit. */
  excuse?(response: HttpResponse, forged?: boolean): string | undefined;
}

/** A contract with a provider's API, whose states a user's own pacts may name. */
export interface ApiContract extends Contract {
  states: State[];
  /** What a consumer's base URL may hold, and its pact's paths then lack. */
  basePath: string;
}
