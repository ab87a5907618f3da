import type { Player } from '../../core/provider/play.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { ExistingPlayer } from '../../core/sandbox/settings.js';
import { HooksClient } from './hooks-client.js';

/** An existing player, as that provider knows them. */
export function playerAt(player: ExistingPlayer, { name }: Provider): Player {
  const { id, currency, sessionId, token, byProvider } = player;
  const own = byProvider[name];
  return {
    currency,
    id: own?.id ?? id,
    sessionId: own?.sessionId ?? sessionId,
    token: own?.token ?? token,
  };
}

/** A player outside any scenario, with what the sandbox's settings know of them filled in. */
export function playerFor(
  sandbox: Sandbox,
  provider: Provider,
  given: { id: string; currency?: string; sessionId?: string; token?: string },
): Player {
  const { players, currency = 'EUR' } = sandbox.settings;
  const configured = players.find(({ id }) => id === given.id);
  const known: Player = configured ? playerAt(configured, provider) : { id: given.id, currency };
  const hooks = HooksClient.of(sandbox);
  return {
    id: known.id,
    currency: given.currency ?? known.currency,
    sessionId: given.sessionId ?? known.sessionId,
    token: given.token ?? known.token,
    launch: hooks && ((name, gameUuid) => hooks.launch(given.id, name, gameUuid)),
  };
}
