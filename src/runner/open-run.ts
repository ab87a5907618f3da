import { InputError } from '../core/errors.js';
import type { Provider } from '../core/provider/provider.js';
import { Learned } from '../core/sandbox/learned.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import { checkConnection } from './check-connection.js';
import { Restarter, type Restart } from './crashes/restarter.js';
import { playOpeningRound, type Opening } from './opening-round.js';
import type { RunContext } from './run-context.js';
import { playerSource } from './players/player-source.js';
import type { LaunchWait } from './players/wait-for-launch.js';

export interface RunContextOptions {
  seed: number;
  strict?: boolean;
  signal?: AbortSignal;
  waitForLaunch?: LaunchWait;
  restart?: Restart;
  /** Keeps the exchanges in the sandbox's journal, under this id. */
  runId?: string;
}

export interface OpenRun extends RunContext {
  openings: Opening[];
  /** For a run that then fails: what may be a mistake in the set-up as well as a defect. */
  hints: string[];
  /** A refusal that is most likely a mistake in the set-up, so that there is no verdict. */
  setUpError?: string;
}

/**
 * Finds a way into the wallet, warms it up and plays each provider's opening round, or throws why
 * no run can be made. `wantsOpening` is told whether the provider's ping went well.
 */
export async function openRun(
  sandbox: Sandbox,
  providers: Provider[],
  options: RunContextOptions,
  wantsOpening: (provider: Provider, isPingOk: boolean) => boolean = () => true,
): Promise<OpenRun> {
  const runContext: OpenRun = {
    ...(await createRunContext(sandbox, providers, options)),
    openings: [],
    hints: [],
  };
  const connections = [];
  for (const provider of providers) {
    const connection = await checkConnection(sandbox, runContext.players, provider);
    const { state, message } = connection;
    if (state === 'unreachable' || state === 'misconfigured') throw new InputError(message);
    connections.push({ provider, ...connection });
  }
  for (const { provider, state, message, cause } of connections) {
    const isWanted = wantsOpening(provider, state === 'ok') && !options.signal?.aborted;
    const opening = isWanted
      ? await playOpeningRound({ ...runContext, runId: undefined }, provider, cause)
      : undefined;
    if (opening) runContext.openings.push(opening);
    if (state === 'refused') {
      if (opening?.blockedBy === undefined) throw new InputError(message);
      runContext.setUpError ??= message;
    } else if (state !== 'ok' && (!opening || opening.result.status === 'skipped')) {
      runContext.hints.push(`Check the set-up first. ${message}`);
    }
  }
  return runContext;
}

/** What scenarios need in order to be played, with no call made to the wallet. */
export async function createRunContext(
  sandbox: Sandbox,
  providers: Provider[],
  options: RunContextOptions,
): Promise<RunContext> {
  const players = await playerSource(sandbox, providers, options.waitForLaunch);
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
    learned: new Learned(),
  };
}

/** The openings that could not be played. Each has one finding, and ends its provider's part. */
export function blockedOpenings({ openings }: OpenRun): Opening[] {
  return openings.filter(({ blockedBy }) => blockedBy !== undefined);
}
