import { providers as allProviders } from '../../simulators/index.js';
import { InputError } from '../core/errors.js';
import { duration } from '../core/input/fields.js';
import { counted } from '../core/text.js';
import { shellWord } from '../core/shell-word.js';
import { page, warnings } from '../report/html/page.js';
import { paceText } from '../report/load/figures.js';
import { loadHtml } from '../report/load/load-html.js';
import { loadText } from '../report/load/load-text.js';
import { commandAsStarted, PLAIN_COMMAND } from '../report/replay-command.js';
import { NOT_MADE } from '../report/why-no-verdict.js';
import { loadFaults, type LoadOptions } from '../runner/load/load-options.js';
import type { LoadReport } from '../runner/load/load-report.js';
import { runLoad } from '../runner/load/run-load.js';
import { describeProvenance, NO_TARGET_YET, type Provenance } from '../runner/provenance.js';
import { selectProviders } from '../runner/select-scenarios.js';
import type { Target } from '../target/target.js';
import { EXIT, type ExitStatus } from './exit-status.js';
import { interruption } from './interruption.js';
import type { LoadFlags } from './load-flags.js';
import { replayFlags } from './options.js';
import { parseFlag } from './parse-flag.js';
import { withReports, type Reports } from './with-reports.js';
import { withTarget } from './with-target.js';

const DAY_MS = 86_400_000;
const CLEAR_LINE = '\r\u001b[K';
const SHARED_MACHINE =
  'The built-in wallet shares this machine with wagersim, so these figures measure both together.';

const exitStatuses: Record<LoadReport['status'], ExitStatus> = {
  passed: EXIT.nothingFailed,
  warned: EXIT.nothingFailed,
  failed: EXIT.ruleBroken,
  inconclusive: EXIT.noRun,
};

export default function load(flags: LoadFlags): Promise<ExitStatus> {
  let provenance = NO_TARGET_YET;
  return withReports(
    flags,
    (cause) => unfinished(cause, provenance),
    async (write) => {
      const options = optionsOf(flags);
      const played = await withTarget(flags, (target, known) => {
        provenance = known;
        return play(target, flags, options);
      });
      const report = { ...provenance, ...played };
      const replay = replayOf(commandAsStarted(), flags, options);
      console.log(loadText(report, replay));
      write({
        json: () => jsonText({ ...report, replay: replayOf(PLAIN_COMMAND, flags, options) }),
        html: () => loadHtml(report, replay, allProviders),
      });
      return exitStatuses[report.status];
    },
  );
}

function unfinished(error: string, provenance: Provenance): Reports {
  return {
    json: () =>
      jsonText({ ...provenance, status: 'inconclusive', verdict: NOT_MADE, error, problems: [] }),
    html: () =>
      page({
        kind: 'Load report',
        verdict: NOT_MADE,
        tone: 'bad',
        facts: [describeProvenance(provenance)],
        body: warnings([error]),
      }),
  };
}

function jsonText(report: object): string {
  return `${JSON.stringify(report, null, 2)}\n`;
}

async function play(
  { sandbox, isBuiltIn }: Target,
  flags: LoadFlags,
  options: LoadOptions,
): Promise<LoadReport> {
  const providers = selectProviders(sandbox, flags.provider);
  const signal = interruption(
    '\nStopping, auditing and putting balances back. Press Ctrl-C again to leave at once.',
  );
  const titles = providers.map(({ title }) => title).join(', ');
  console.log(`Playing ${titles} ${paceText(options.pace)} for ${flags.duration}.`);
  const report = await runLoad(sandbox, providers, {
    ...options,
    signal,
    onProgress: ({ elapsedMs, calls, errors }) =>
      showLive(
        `${Math.round(elapsedMs / 1000)} s: ${counted(calls, 'call')}, ${counted(errors, 'error')}`,
      ),
  }).finally(() => showLive(''));
  if (isBuiltIn) report.notices.push(SHARED_MACHINE);
  return report;
}

function showLive(line: string): void {
  if (process.stdout.isTTY) process.stdout.write(CLEAR_LINE + line);
}

function optionsOf(flags: LoadFlags): LoadOptions {
  const { seed, strict, players, rate, maxInFlight, concurrency, minThroughput } = flags;
  const durationMs = parseFlag('--duration', duration, flags.duration);
  if (durationMs < 1000 || durationMs > DAY_MS) {
    throw new InputError(`--duration ${flags.duration} is out of range. Give from 1s to 24h.`);
  }
  if (concurrency === undefined && minThroughput !== undefined && minThroughput >= rate) {
    throw new InputError(
      `--min-throughput ${minThroughput} cannot be relied on at ${rate} calls a second. Raise --rate above it.`,
    );
  }
  return {
    seed,
    strict,
    players,
    durationMs,
    pace: concurrency === undefined ? { rate, maxInFlight } : { concurrency },
    faultPercent: flags.faultShare,
    faults: flags.fault ?? loadFaults,
    thresholds: { maxLatencyMs: flags.maxLatency, maxErrorPercent: flags.maxErrors, minThroughput },
  };
}

function replayOf(command: string[], flags: LoadFlags, { pace }: LoadOptions): string {
  const latencies = Object.entries(flags.maxLatency ?? {}).map((pair) => pair.join('='));
  const own = {
    ...('rate' in pace ? { rate: pace.rate, 'max-in-flight': pace.maxInFlight } : pace),
    duration: flags.duration,
    players: flags.players,
    'fault-share': flags.faultShare,
    fault: flags.fault?.join(','),
    'max-latency': flags.maxLatency && latencies.join(','),
    'max-errors': flags.maxErrors,
    'min-throughput': flags.minThroughput,
  };
  const words = Object.entries(own).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, String(value)],
  );
  return [...command, 'load', ...replayFlags(flags), ...words].map(shellWord).join(' ');
}
