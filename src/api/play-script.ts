import { z } from 'zod';
import { InputError, SkipScenario } from '../core/errors.js';
import { flag, oneOrMore, text } from '../core/input/fields.js';
import { amountOf, formatAmount } from '../core/money/amount.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import { callOperator } from '../runner/operator-api/call-operator.js';
import { httpSchema, movesSchema } from '../runner/operator-api/http-schema.js';
import { callHook } from '../runner/players/enrolled-player.js';
import { replyFieldsOf, type ReplyFields } from '../runner/reply-fields.js';
import { scenarioPlay } from '../runner/scenario-play.js';
import { controls, playerSchema } from '../runner/scenario/scenario-schema.js';
import { MAIN_PLAYER } from '../runner/scenario/scenario.js';
import { selectProviders } from '../runner/select-scenarios.js';
import {
  haltOf,
  playerOf,
  type PlayableScenario,
  type ScenarioContext,
} from '../runner/scenario-context.js';
import { controlsOf, type Controls } from './controls.js';
import { createGuard, type Guard } from './guard.js';
import { parseArgument } from './parse-argument.js';
import { bindActions, type Player, type ProviderName } from './player.js';

const httpOptions = z.strictObject({ moves: movesSchema.optional() });

/** What a script plays with: one player's actions, and faults, a clock and a journal of its own. */
export interface Play extends Player, Controls {
  /** Calls the operator's own API. `moves` tells the auditor what that does to the player's money. */
  http: (
    request: z.input<typeof httpSchema>,
    options?: z.input<typeof httpOptions>,
  ) => Promise<ReplyFields & { outcome: 'accepted' | 'refused' | 'failed' }>;
  player: {
    id: string;
    currency: string;
    token?: string;
    /** Asks the wallet what the player holds. */
    balances: () => Promise<{ cash: string; bonus: string }>;
    /** Calls one of the optional test hooks. */
    hook: (name: 'block' | 'expire-sessions') => Promise<void>;
  };
}

export interface PlayOptions {
  /** Those whose actions the script uses. By default, all that are configured. */
  providers?: ProviderName[];
  /** By default 100 in cash, in a currency with two decimals that the wallet offers. */
  player?: { currency?: string; cash?: string | number; bonus?: string | number };
  /** Fail on `should` findings too. */
  strict?: boolean;
}

export const playOptions = z.strictObject({
  providers: oneOrMore(text).optional(),
  player: playerSchema.omit({ exact: true }).prefault({}),
  strict: flag.optional(),
});

/** A scenario whose steps are a caller's code. */
export function scriptedScenario(
  sandbox: Sandbox,
  script: (play: Play) => Promise<void>,
  { providers: names, player }: z.output<typeof playOptions>,
): PlayableScenario {
  const providers = selectProviders(sandbox, names);
  const [provider] = providers;
  if (!provider) throw new RangeError('No provider was selected');
  const name = 'script';
  return {
    id: name,
    title: name,
    selector: name,
    file: name,
    text: { file: name, text: '' },
    provider,
    providers,
    requires: providers,
    tags: [],
    subject: [],
    steps: [],
    // Code cannot be played a second time, as steps are when they turn out to need the very balance.
    players: { [MAIN_PLAYER]: { ...player, exact: true } },
    needsHooks: amountOf(player.bonus) > 0n,
    async script(context) {
      const { guard, end } = createGuard('This play has ended. Await each call inside its script.');
      await Promise.resolve()
        .then(() => script(playOn(context, unlessHalted(context, guard))))
        .finally(end);
    },
  };
}

/** Once nothing more can be judged fairly, the script's next call ends it. */
function unlessHalted(context: ScenarioContext, guard: Guard): Guard {
  return (work) =>
    guard(() => {
      const halt = haltOf(context);
      if (halt) throw new SkipScenario(halt.reason);
      return work();
    });
}

function playOn(context: ScenarioContext, guard: Guard): Play {
  const { scope, scenario } = context;
  const enrolled = playerOf(context, MAIN_PLAYER);
  const { id, currency, token } = enrolled.at(scenario.provider);
  const balances = async () => {
    const held = await enrolled.account.read?.(enrolled.account.balances);
    if (!held) throw new SkipScenario('It needs the balance: add the test hooks.');
    return { cash: formatAmount(held.cash, currency), bonus: formatAmount(held.bonus, currency) };
  };
  return {
    ...controlsOf(scope, guard),
    ...bindActions(scope.sandbox, guard, (provider, faults, expectsRefusal) => {
      if (!scenario.providers.includes(provider)) {
        throw new InputError(`This play is not for ${provider.name}. Add it to \`providers\`.`);
      }
      const expect = expectsRefusal ? { outcome: 'refused' } : undefined;
      return scenarioPlay(context, { results: new Map() }, { provider, faults, expect }, enrolled);
    }),
    http: (request, options = {}) =>
      guard(async () => {
        const call = parseArgument('http', httpSchema, request);
        const { moves } = parseArgument('http', httpOptions, options);
        const made = await callOperator(
          context,
          { results: new Map() },
          { call, moves, as: MAIN_PLAYER },
        );
        const { request: sent, failure } = made.exchange;
        if (!failure) return { outcome: made.outcome, ...replyFieldsOf(made.exchange) };
        const problem = `http: ${sent.method} ${sent.url} got no usable reply: ${failure.message}.`;
        throw new Error(scope.sandbox.redactor.text(problem));
      }),
    player: {
      id,
      currency,
      token,
      balances: () => guard(balances),
      hook: (name) =>
        guard(() => callHook(enrolled, parseArgument('player.hook', controls.hook, name))),
    },
  };
}
