import { z } from 'zod';
import { providers } from '../../simulators/index.js';
import type { ProviderTypes } from '../../simulators/provider-types.js';
import { loadConfig, parseConfig } from '../core/config/load-config.js';
import { InputError } from '../core/errors.js';
import { currencyCode, flag, integer, oneOrMore, text } from '../core/input/fields.js';
import { freePlay } from '../core/provider/play.js';
import { playerFor } from '../runner/players/player-for.js';
import { findProblems } from '../runner/problems/find-problems.js';
import { provenanceOf } from '../runner/provenance.js';
import { runSuite, type RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { locateShipped } from '../runner/scenario/locate-shipped.js';
import type { PlayableScenario } from '../runner/scenario-context.js';
import { selectScenarios } from '../runner/select-scenarios.js';
import { openConfigured, openReference, type Target } from '../target/target.js';
import { controlsOf, type Controls } from './controls.js';
import { createGuard } from './guard.js';
import { parseArgument } from './parse-argument.js';
import { playOptions, scriptedScenario, type Play, type PlayOptions } from './play-script.js';
import { bindActions, type Player, type ProviderName } from './player.js';

export interface StartOptions {
  /** A config file, or its content. Without one, the reference wallet is started and played against. */
  config?: string | Record<string, unknown>;
  /** A bug to build into the reference wallet, or several. */
  defect?: string | string[];
}

/** Running simulators, which point at one wallet. */
export interface Wagersim extends Controls {
  /** Where the providers' APIs are served. */
  url: string;
  /** The URLs and credentials in force. */
  config: { hooks?: { url: string; token?: string } } & {
    [Name in ProviderName]?: ReturnType<ProviderTypes[Name]['settings']['of']>;
  };
  /** Plays files, folders or scenario ids: by default, all that ship. */
  run: (
    scenarios?: string | string[],
    options?: {
      providers?: ProviderName[];
      tags?: string[];
      /** Ids, tags, files or folders to leave out. */
      exclude?: string[];
      seed?: number;
      strict?: boolean;
    },
  ) => Promise<RunReport>;
  /** Plays code as a scenario: with a player of its own, under every rule, and with a final audit. */
  play: (script: (play: Play) => Promise<void>, options?: PlayOptions) => Promise<ScenarioResult>;
  /** The actions for a player of your own. Replies are judged, and balances are left to you. */
  player: (player: { id: string; currency?: string; sessionId?: string; token?: string }) => Player;
  /** Stops what is playing, puts balances back, and releases every port. */
  close: () => Promise<void>;
}

const startOptions = z.strictObject({
  config: z.union([z.string(), z.record(z.string(), z.unknown())]).optional(),
  defect: oneOrMore(text).optional(),
});
const runOptions = z.strictObject({
  providers: oneOrMore(text).optional(),
  tags: oneOrMore(text).optional(),
  exclude: oneOrMore(text).optional(),
  seed: integer(0, 2 ** 32 - 1).default(1),
  strict: flag.optional(),
});
// Not strict, so that a caller's own record of a player will do.
const identity = z.object({
  id: text,
  currency: currencyCode.optional(),
  sessionId: text.optional(),
  token: text.optional(),
});

/**
 * Starts the simulators in this process.
 *
 * @example
 * const sim = await startWagersim({ config: 'wagersim.yaml' });
 * const { summary } = await sim.run('softbet/duplicate-refund');
 * await sim.close();
 */
export async function startWagersim(options: StartOptions = {}): Promise<Wagersim> {
  const target = await open(parseArgument('startWagersim', startOptions, options));
  const { url, sandbox, restart } = target;
  const { hooks, providers: sections } = sandbox.settings;
  const { guard, end } = createGuard('This wagersim is closed. Start another.');
  const stopping = new AbortController();
  let lastRun: Promise<unknown> = Promise.resolve();
  let closing: Promise<void> | undefined;

  const playAll = (scenarios: PlayableScenario[], seed: number, strict?: boolean) => {
    const start = async () => {
      const { signal } = stopping;
      const played = await runSuite(sandbox, scenarios, { seed, strict, restart, signal });
      const results = played.scenarios.map(locateShipped);
      const report = {
        ...provenanceOf(target),
        ...played,
        scenarios: results,
        problems: findProblems(results),
      };
      // Returned, it would pass a test that only counts the failures.
      if (report.error !== undefined) throw new InputError(report.error, { cause: report });
      return report;
    };
    // Without hooks, runs share the same few accounts, and so take turns. So do runs that may restart the wallet.
    return hooks && !restart ? start() : (lastRun = lastRun.then(start, start));
  };

  return {
    url,
    config: structuredClone({ ...sections, hooks }),
    ...controlsOf(sandbox.root, guard),
    run: (scenarios = [], given = {}) =>
      guard(() => {
        const { seed, strict, ...filters } = parseArgument('run', runOptions, given);
        const selectors = parseArgument('run', oneOrMore(text), scenarios);
        return playAll(selectScenarios(sandbox, { selectors, ...filters }), seed, strict);
      }),
    play: (script, given = {}) =>
      guard(async () => {
        const parsed = parseArgument('play', playOptions, given);
        const report = await playAll([scriptedScenario(sandbox, script, parsed)], 1, parsed.strict);
        // Such as a balance that could not be put back, for which a result has no place.
        for (const notice of report.notices) process.emitWarning(notice, 'WagersimWarning');
        return report.scenarios[0] as ScenarioResult;
      }),
    player(given) {
      const player = parseArgument('player', identity, given);
      return bindActions(sandbox, guard, (provider, faults, expectsRefusal) => ({
        ...freePlay(sandbox.root, playerFor(sandbox, provider, player), faults),
        expectsRefusal,
      }));
    },
    close() {
      stopping.abort();
      return (closing ??= end().then(() => target.close()));
    },
  };
}

function open({ config, defect }: StartOptions): Promise<Target> {
  if (config === undefined) return openReference({ defect });
  if (defect !== undefined) {
    throw new InputError(
      'startWagersim: `defect` is for the reference wallet. Leave out `config`.',
    );
  }
  return openConfigured(
    typeof config === 'string'
      ? loadConfig(config, providers)
      : parseConfig({ ...config, port: config.port ?? 0 }, providers),
  );
}
