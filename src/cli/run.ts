import { providers } from '../../simulators/index.js';
import { InputError } from '../core/errors.js';
import type { Provider } from '../core/provider/provider.js';
import { htmlReport } from '../report/html-report.js';
import { jsonReport } from '../report/json-report.js';
import { junitReport } from '../report/junit-report.js';
import { Progress } from '../report/progress.js';
import { replayCommand } from '../report/replay-command.js';
import { closingText } from '../report/terminal-report.js';
import { NO_TARGET_YET, type Provenance } from '../runner/provenance.js';
import { runSuite, unfinishedRun, type RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { shippedScenarios } from '../runner/scenario/find-scenarios.js';
import { locateAllShipped, locateShipped } from '../runner/scenario/locate-shipped.js';
import { selectScenarios } from '../runner/select-scenarios.js';
import type { Shard } from '../runner/shard.js';
import { PortInUse } from '../server/listen.js';
import { optimiseLess } from '../target/optimise-less.js';
import { exitStatusOf, type ExitStatus } from './exit-status.js';
import { interruption, STOPPING } from './interruption.js';
import { openBaseline, type BaselineOptions } from './open-baseline.js';
import { replayFlags, type PlayOptions } from './options.js';
import { playOnServer, type RunPlan, type ServerOptions } from './play-on-server.js';
import { withReports } from './with-reports.js';
import { withTarget } from './with-target.js';

interface Options extends PlayOptions, BaselineOptions, Partial<ServerOptions> {
  tag?: string[];
  exclude?: string[];
  jobs?: number;
  shard?: Shard;
  junit?: string;
  html?: string;
  verbose?: boolean;
  waitForLaunch?: boolean;
  launchTimeout: number;
}

export default function run(options: Options, selectors: string[]): Promise<ExitStatus> {
  const start = { seed: options.seed, startedAt: new Date() };
  const replay = replayCommand([
    ...replayFlags(options),
    ...(options.server === undefined ? [] : ['--server', options.server]),
    ...(options.sandbox === undefined ? [] : ['--sandbox', options.sandbox]),
    ...(options.waitForLaunch ? ['--wait-for-launch'] : []),
  ]);
  const reportsOf = (report: RunReport) => ({
    json: () => jsonReport(report, replay),
    junit: () => junitReport(report, replay),
    html: () => htmlReport(report, replay, providers),
  });
  const isWhole =
    selectors.length === 0 &&
    !(options.provider ?? options.tag ?? options.exclude ?? options.shard);
  const sofar: ScenarioResult[] = [];
  let provenance: Partial<Provenance> = NO_TARGET_YET;
  const unfinished = (cause: string) =>
    reportsOf({ ...provenance, ...unfinishedRun(cause, start, sofar) });

  return withReports(options, unfinished, async (write) => {
    const baseline = openBaseline(options, isWhole);
    const progress = new Progress(options.verbose);
    const played = await play(options, selectors, {
      onSelected: (count) => progress.expect(count),
      onTarget: (known) => (provenance = known),
      onResult(result) {
        const located = locateShipped(result);
        const excused = baseline?.excuse(located) ?? located;
        sofar.push(excused);
        progress.show(excused);
      },
    }).finally(() => progress.end());
    const whole = { ...provenance, ...played, ...locateAllShipped(played) };
    const report = baseline?.judge(whole) ?? whole;
    console.log(closingText(report, replay));
    write(reportsOf(report));
    return exitStatusOf(report);
  });
}

async function play(
  options: Options,
  selectors: string[],
  listeners: Pick<RunPlan, 'onTarget' | 'onSelected' | 'onResult'>,
): Promise<RunReport> {
  const { server, seed, strict, jobs, exclude, shard } = options;
  const plan: RunPlan = {
    selection: { selectors, providers: options.provider, tags: options.tag, exclude, shard },
    settings: { seed, strict, jobs },
    waitForLaunchMs: options.waitForLaunch ? options.launchTimeout * 1000 : undefined,
    interruption: () => interruption(STOPPING),
    onWaiting: (title, publicUrl) =>
      console.log(
        `Waiting for a ${title} game to be launched through ${publicUrl}. Open one on your site.`,
      ),
    ...listeners,
  };
  if (server !== undefined) return playOnServer({ ...options, server }, plan);
  if ((options.sandbox ?? options.adminToken) !== undefined) {
    throw new InputError(
      '--sandbox and --admin-token are for a running service. Add --server URL.',
    );
  }
  return playHere(
    { ...options, isBrief: selectors.length + (options.tag?.length ?? 0) > 0 },
    plan,
  ).catch((error: unknown) => {
    if (!(error instanceof PortInUse)) throw error;
    throw new InputError(
      `${error.message} If \`wagersim serve\` has it, play through that with --server URL.`,
    );
  });
}

function playHere(options: Options & { isBrief: boolean }, plan: RunPlan): Promise<RunReport> {
  optimiseLess();
  // Shipped files are parsed once in a process.
  const meanwhile =
    options.isBrief || options.provider ? undefined : () => shippedScenarios(providers);
  return withTarget({ ...options, meanwhile }, ({ sandbox, restart }, provenance) => {
    plan.onTarget(provenance);
    const scenarios = selectScenarios(sandbox, plan.selection);
    plan.onSelected(scenarios.length);
    const signal = plan.interruption();
    const { waitForLaunchMs: timeoutMs } = plan;
    const onWaiting = ({ title }: Provider) => plan.onWaiting(title, sandbox.host.publicUrl);
    return runSuite(sandbox, scenarios, {
      ...plan.settings,
      signal,
      restart,
      waitForLaunch: timeoutMs === undefined ? undefined : { signal, timeoutMs, onWaiting },
      onResult: (result) => {
        if (!signal.aborted) plan.onResult(result);
      },
    });
  });
}
