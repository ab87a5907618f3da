import type { Exchange } from '../core/http/exchange.js';
import type { Action, ActionResult } from '../core/provider/action.js';
import type { Play } from '../core/provider/play.js';
import { HookFailure } from './players/hooks-client.js';

/** Runs an action, and gives the exchange of its last call beside its result. */
export async function runAction(
  action: Action,
  params: unknown,
  play: Play,
): Promise<{ result: ActionResult; exchange?: Exchange }> {
  let exchange: Exchange | undefined;
  const onExchange = (made: Exchange) => void (exchange = made);
  try {
    const result = await action.run(params, { ...play, onExchange });
    return { result, exchange };
  } catch (error) {
    if (!(error instanceof HookFailure && error.refusal)) throw error;
    // A hook's refusal is a fault in the set-up, unless it is expected or the player is blocked.
    const { blocked } = play.scope.accountOf(play.player.id, play.player.currency);
    if (!play.expectsRefusal && !blocked) throw error;
    return { result: { outcome: 'refused' }, exchange: error.refusal };
  }
}
