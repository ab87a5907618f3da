import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../core/errors.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { PooledPlayer } from './player-pool.js';

const POLL_MS = 100;

export interface LaunchWait {
  timeoutMs: number;
  /** Earlier launches are passed over. By default, those from before the process began. */
  sinceMs?: number;
  signal?: AbortSignal;
  onWaiting(provider: Provider): void;
}

/** Waits for the operator's site to launch a game at each casino, and gives whom it was for. */
export async function waitForLaunch(
  sandbox: Sandbox,
  providers: Provider[],
  wait: LaunchWait,
): Promise<PooledPlayer[]> {
  const casinos = providers.filter((provider) => provider.launchedPlayer);
  if (casinos.length === 0) {
    throw new InputError('--wait-for-launch needs a casino provider among those selected.');
  }
  const everyCasino = sandbox.providers
    .filter((provider) => provider.launchedPlayer)
    .map(({ name }) => name);
  const deadlineMs = Date.now() + wait.timeoutMs;
  const players = new Map<string, PooledPlayer>();

  for (const casino of casinos) {
    wait.onWaiting(casino);
    let launched;
    while (
      !(launched = await casino.launchedPlayer?.(
        sandbox.root,
        wait.sinceMs ?? performance.timeOrigin,
      ))
    ) {
      if (Date.now() > deadlineMs || wait.signal?.aborted) {
        throw new InputError(
          `No ${casino.title} game was launched. Point the operator's site at ${sandbox.host.publicUrl}, and open one.`,
        );
      }
      await sleep(POLL_MS);
    }
    const { id, currency, sessionId } = launched;
    const configured = sandbox.settings.players.find(
      (one) => (one.byProvider[casino.name]?.id ?? one.id) === id && one.currency === currency,
    ) ?? { id, currency, byProvider: {} };
    const key = `${currency} ${configured.id}`;
    const player = players.get(key) ?? { ...configured, notAt: everyCasino };
    players.set(key, {
      ...player,
      byProvider: { ...player.byProvider, [casino.name]: { id, sessionId } },
      notAt: player.notAt?.filter((name) => name !== casino.name),
    });
  }
  return [...players.values()];
}
