import { z } from 'zod';
import { InputError, SkipScenario } from '../../core/errors.js';
import { outboundFault } from '../../core/faults/fault.js';
import { currencyCode, decimal } from '../../core/input/fields.js';
import { parseInput } from '../../core/input/parse-input.js';
import { suggest } from '../../core/input/suggest.js';
import { realNowMs } from '../../core/real-now.js';
import { formatAmount } from '../../core/money/amount.js';
import { freePlay } from '../../core/provider/play.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { playerScopes } from '../../core/sandbox/transaction.js';
import { HookFailure, HooksClient } from '../../runner/players/hooks-client.js';
import { playerFor } from '../../runner/players/player-for.js';
import { HttpError } from '../http-error.js';
import { callsSince } from './calls-since.js';
import type { Handlers } from './control-call.js';

const NOBODY = { id: '' };

const callShape = {
  player: z.object({ currency: currencyCode.optional() }).optional(),
  faults: z.array(outboundFault).default([]),
};
const newPlayer = z.object({ currency: currencyCode, cash: decimal, bonus: decimal.default('0') });

export const actionHandlers: Handlers<'runAction' | 'createPlayer' | 'getBalances'> = {
  async runAction({ sandbox, params: { action: id }, body, exactBody }) {
    const { provider, action } = findAction(sandbox, id);
    const { params, faults, ...parsed } = parseInput(
      z.object({ ...callShape, params: action.params }),
      { params: {}, ...exactBody },
    );
    const given = action.accountWide ? NOBODY : body.player;
    if (!given) throw new InputError(`${id} needs a player. Add "player": {"id": …}.`);
    const player = playerFor(sandbox, provider, { ...given, ...parsed.player });
    await refuseIfInScenario(sandbox, player.id);

    const startedAtMs = realNowMs();
    const play = freePlay(sandbox.root, player, faults);
    const result = await explained(sandbox, () => action.run(params, play));
    if (result.outcome !== 'failed' && result.outcome !== 'refused') return result;
    return { ...result, calls: await callsSince(sandbox, startedAtMs, provider.name, player.id) };
  },

  async createPlayer({ sandbox, body }) {
    const wanted = parseInput(newPlayer, body);
    const player = await explained(sandbox, () => hooksOf(sandbox).createPlayer(wanted));
    if (!player) throw new InputError(`The wallet does not offer ${wanted.currency}.`);
    return { id: player.id, token: player.token, currency: wanted.currency };
  },

  async getBalances({ sandbox, params: { id } }) {
    const hooks = hooksOf(sandbox);
    const currency = sandbox.settings.players.find((one) => one.id === id)?.currency;
    if (currency === undefined) return explained(sandbox, () => hooks.balancesAsWritten(id));
    const { cash, bonus } = await explained(sandbox, () => hooks.balances(id));
    return { cash: formatAmount(cash, currency), bonus: formatAmount(bonus, currency) };
  },
};

/** A call from outside would move money that the scenario's auditor knows nothing of. */
export async function refuseIfInScenario(sandbox: Sandbox, playerId: string): Promise<void> {
  if (await sandbox.root.transact((tx) => tx.records.get(playerScopes, playerId))) {
    throw new HttpError(409, `A scenario is playing as ${playerId}. Wait for it, or stop its run.`);
  }
}

export function findAction(sandbox: Sandbox, id: string) {
  const all = sandbox.providers.flatMap((provider) =>
    provider.actions.map((action) => ({ id: `${provider.name}.${action.name}`, provider, action })),
  );
  const found = all.find((one) => one.id === id);
  if (found) return found;
  const known = all.map((one) => one.id);
  throw new HttpError(404, `This sandbox has no action ${id}. ${suggest(id, known)}`);
}

export function hooksOf(sandbox: Sandbox): HooksClient {
  const hooks = HooksClient.of(sandbox);
  if (hooks) return hooks;
  throw new HttpError(409, 'This needs `hooks`, and the sandbox has none.');
}

/** Gives a failed hook, or a play that the wallet rules out, its HTTP status. */
export async function explained<Result>(
  sandbox: Sandbox,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof HookFailure || error instanceof SkipScenario)) throw error;
    const status = error instanceof HookFailure ? 502 : 409;
    throw new HttpError(status, sandbox.redactor.text(error.message));
  }
}
