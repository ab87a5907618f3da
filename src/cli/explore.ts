import { duration } from '../core/input/fields.js';
import { counted } from '../core/text.js';
import { jsonReport } from '../report/json-report.js';
import { printable } from '../report/printable.js';
import { replayCommand } from '../report/replay-command.js';
import { closingText, progressLine } from '../report/terminal-report.js';
import { exploreWallet, type ExploreReport } from '../runner/explore/explore-wallet.js';
import { findingsFolder } from '../runner/explore/findings-folder.js';
import type { Runs } from '../runner/explore/run-tally.js';
import type { Discovery } from '../runner/explore/save-discovery.js';
import { NO_TARGET_YET, type Provenance } from '../runner/provenance.js';
import { unfinishedRun, type RunReport } from '../runner/run-suite.js';
import { selectProviders } from '../runner/select-scenarios.js';
import { wentUnanswered } from '../runner/wallet-absence.js';
import { exitStatusOf, type ExitStatus } from './exit-status.js';
import { interruption, STOPPING } from './interruption.js';
import { replayFlags, type PlayOptions } from './options.js';
import { parseFlag } from './parse-flag.js';
import { withReports } from './with-reports.js';
import { withTarget } from './with-target.js';

const DEFAULT_RUNS = 200;
const PROGRESS_EVERY_MS = 3000;
const MOST_REASONS_SHOWN = 3;

const ENDINGS: Record<ExploreReport['endedBy'], string> = {
  runs: '',
  time: ' The time is up.',
  interruption: ' It was interrupted.',
  // The closing notice tells of it.
  silence: '',
};

interface Options extends PlayOptions {
  runs?: number;
  time?: string;
  jobs?: number;
  out: string;
}

export default function explore(options: Options): Promise<ExitStatus> {
  const start = { seed: options.seed, startedAt: new Date() };
  const replay = replayCommand(replayFlags(options));
  let provenance = NO_TARGET_YET;
  const reportsOf = (report: RunReport) => ({
    json: () => jsonReport({ ...provenance, ...report }, replay),
  });
  const sofar: Discovery[] = [];
  const unfinished = (cause: string) => reportsOf(unfinishedRun(cause, start, sofar));

  return withReports(options, unfinished, async (write) => {
    const report = await play(options, sofar, (known) => (provenance = known));
    console.log(`\n${describeRuns(report.runs)}${ENDINGS[report.endedBy]}`);
    for (const { reason, count } of report.runs.skipReasons.slice(0, MOST_REASONS_SHOWN)) {
      console.log(printable(`${count} cut short like this: ${reason}`));
    }
    console.log(closingText(report, replay));
    write(reportsOf(report));
    return exitStatusOf(report);
  });
}

function play(
  options: Options,
  discoveries: Discovery[],
  onTarget: (provenance: Provenance) => void,
): Promise<ExploreReport> {
  const timeMs = parseFlag('--time', duration.optional(), options.time);
  const { seed, strict, jobs, runs = timeMs === undefined ? DEFAULT_RUNS : Infinity } = options;
  const save = findingsFolder(options.out);
  return withTarget(options, ({ sandbox }, provenance) => {
    onTarget(provenance);
    const providers = selectProviders(sandbox, options.provider);
    const signal = interruption(STOPPING);
    let shownAtMs = 0;
    return exploreWallet(sandbox, providers, {
      seed,
      strict,
      jobs,
      runs,
      timeMs,
      signal,
      save,
      onProgress(sofar) {
        if (Date.now() - shownAtMs < PROGRESS_EVERY_MS || sofar.played === runs) return;
        shownAtMs = Date.now();
        console.log(`  ${sofar.played}${runs === Infinity ? '' : ` of ${runs}`} runs played`);
      },
      onDiscovery(discovery) {
        discoveries.push(discovery);
        console.log(`${progressLine(discovery)} (run ${discovery.run}, ${howSaved(discovery)})`);
      },
    });
  });
}

function howSaved(discovery: Discovery): string {
  const { steps, confirmed, replayed, cutShort } = discovery;
  if (confirmed) return `${cutShort ? 'partly ' : ''}shrunk to ${counted(steps, 'step')}`;
  if (wentUnanswered(discovery)) return 'saved whole, as the wallet did not answer';
  return replayed ? 'not seen again' : 'not replayed';
}

function describeRuns({ played, calls, checked, failed, warned }: Runs): string {
  return `Runs: ${played}, with ${calls} calls checked against ${checked.length} rules. Runs with a finding: ${failed + warned}.`;
}
