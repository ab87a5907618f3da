import { providers } from '../../simulators/index.js';
import { htmlReport } from '../report/html-report.js';
import { jsonReport } from '../report/json-report.js';
import { junitReport } from '../report/junit-report.js';
import { replayCommand } from '../report/replay-command.js';
import { closingText, progressLine } from '../report/terminal-report.js';
import type { LaunchWait } from '../runner/players/wait-for-launch.js';
import { runSuite, type RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { selectScenarios } from '../runner/select-scenarios.js';
import type { Shard } from '../runner/shard.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { interruption } from './interruption.js';
import { openBaseline, type BaselineOptions } from './open-baseline.js';
import { openTarget } from './open-target.js';
import { replayFlags, type PlayOptions } from './options.js';
import { reportFile } from './report-file.js';

interface Options extends PlayOptions, BaselineOptions {
  tag?: string[];
  jobs?: number;
  shard?: Shard;
  junit?: string;
  html?: string;
  waitForLaunch?: boolean;
  launchTimeout: number;
}

export default async function run(options: Options, selectors: string[]): Promise<ExitStatus> {
  const writeJson = reportFile(options.json);
  const writeJunit = reportFile(options.junit);
  const writeHtml = reportFile(options.html);
  const baseline = openBaseline(options);
  const played = await play(options, selectors, (result) =>
    console.log(progressLine(baseline?.excuse(result) ?? result)),
  );
  const report = baseline?.judge(played) ?? played;
  const replay = replayCommand([
    ...replayFlags(options),
    ...(options.waitForLaunch ? ['--wait-for-launch'] : []),
  ]);
  console.log(closingText(report, replay));
  writeJson?.(jsonReport(report, replay));
  writeJunit?.(junitReport(report, replay));
  writeHtml?.(htmlReport(report, replay, providers));
  return exitStatusOf(report);
}

async function play(
  options: Options,
  selectors: string[],
  show: (result: ScenarioResult) => void,
): Promise<RunReport> {
  const target = await openTarget(options);
  try {
    const { sandbox } = target;
    const scenarios = selectScenarios(sandbox, {
      selectors,
      providers: options.provider,
      tags: options.tag,
      shard: options.shard,
    });
    const signal = interruption(
      '\nStopping, and putting balances back. Press Ctrl-C again to leave at once.',
    );
    const wait: LaunchWait = {
      signal,
      timeoutMs: options.launchTimeout * 1000,
      onWaiting: ({ title }) =>
        console.log(
          `Waiting for a ${title} game to be launched through ${sandbox.host.publicUrl}. Open one on your site.`,
        ),
    };
    const { seed, strict, jobs } = options;
    return await runSuite(sandbox, scenarios, {
      ...{ seed, strict, jobs, signal },
      waitForLaunch: options.waitForLaunch ? wait : undefined,
      onResult: (result) => {
        if (!signal.aborted) show(result);
      },
    });
  } finally {
    await target.close();
  }
}

function exitStatusOf({ summary, interrupted }: RunReport): ExitStatus {
  if (summary.failed > 0) return EXIT.ruleBroken;
  if (!interrupted && summary.passed + summary.warned > 0) return EXIT.nothingFailed;
  console.error(
    interrupted
      ? 'The run was interrupted, so there is no verdict.'
      : 'Every scenario was skipped, so there is no verdict.',
  );
  return EXIT.noRun;
}
