import { InputError } from '../core/errors.js';
import type { Provider } from '../core/provider/provider.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import { checkConnection } from './check-connection.js';
import { Restarter, type Restart } from './crashes/restarter.js';
import type { Table } from './play-scenario.js';
import { playerSource } from './players/player-source.js';
import type { LaunchWait } from './players/wait-for-launch.js';

export interface TableOptions {
  seed: number;
  strict?: boolean;
  signal?: AbortSignal;
  waitForLaunch?: LaunchWait;
  restart?: Restart;
  /** Keeps the exchanges in the sandbox's journal, under this id. */
  runId?: string;
}

/**
 * Finds a way into the wallet and warms it up, or throws why no run can be made. `hints` are for a
 * run that then fails: they tell of what may be a mistake in the set-up as well as a defect.
 */
export async function openTable(
  sandbox: Sandbox,
  providers: Provider[],
  options: TableOptions,
): Promise<Table & { hints: string[] }> {
  const players = await playerSource(sandbox, providers, options.waitForLaunch);
  const hints = [];
  for (const provider of providers) {
    const { state, message } = await checkConnection(sandbox, players, provider);
    if (state === 'unreachable' || state === 'misconfigured') throw new InputError(message);
    if (state !== 'ok') hints.push(`Check the set-up first. ${message}`);
  }
  let lastBurst = Promise.resolve();
  const inTurn = (burst: () => Promise<void>) => (lastBurst = lastBurst.then(burst, burst));
  const { seed, strict, signal, runId } = options;
  const restarter = options.restart && new Restarter(sandbox, options.restart);
  return {
    sandbox,
    players,
    seed,
    strict,
    signal,
    runId,
    inTurn,
    restarter,
    hints,
    learned: new Map(),
  };
}
