import { InputError } from '../../core/errors.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { ExistingPlayers } from './existing-players.js';
import { FreshPlayers } from './fresh-players.js';
import { HooksClient } from './hooks-client.js';
import type { PlayerSource } from './enrolled-player.js';
import { waitForLaunch, type LaunchWait } from './wait-for-launch.js';

/** The way into the sandbox's wallet: a launched game if one is awaited, else hooks, else `players`. */
export async function playerSource(
  sandbox: Sandbox,
  providers: Provider[],
  wait?: LaunchWait,
): Promise<PlayerSource> {
  const { players, currency } = sandbox.settings;
  const hooks = HooksClient.of(sandbox);
  if (wait) return new ExistingPlayers(await waitForLaunch(sandbox, providers, wait));
  if (hooks) return new FreshPlayers(hooks, currency);
  if (players.length > 0) return new ExistingPlayers(players);
  throw new InputError(
    'There is nobody to play as. Add `hooks` or `players` to the config, or use --wait-for-launch.',
  );
}
