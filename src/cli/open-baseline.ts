import { existsSync } from 'node:fs';
import { providers } from '../../simulators/index.js';
import { InputError } from '../core/errors.js';
import { readTextFile } from '../core/input/read-text-file.js';
import { whyNoVerdict } from '../report/why-no-verdict.js';
import { applyBaseline, excuseKnown } from '../runner/baseline/apply-baseline.js';
import { EVERY_SCENARIO, parseBaseline, type Baseline } from '../runner/baseline/baseline.js';
import { EMPTY_BASELINE, updateBaseline } from '../runner/baseline/update-baseline.js';
import type { RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { wasUnreachable } from '../runner/wallet-absence.js';
import { reportFile } from './report-file.js';

export interface BaselineOptions {
  baseline?: string;
  updateBaseline?: boolean;
  strict?: boolean;
}

/** Reads the baseline before a run, and gives what holds the run's results against it. */
export function openBaseline(
  { baseline: file, updateBaseline: update, strict }: BaselineOptions,
  isWholeSuite: boolean,
) {
  if (file === undefined) {
    if (update) throw new InputError('--update-baseline needs a file. Name it with --baseline.');
    return undefined;
  }
  if (!update && !existsSync(file)) {
    throw new InputError(`There is no baseline at ${file}. Add --update-baseline to write one.`);
  }
  const content = existsSync(file) ? readTextFile(file) : EMPTY_BASELINE;
  const baseline = parseBaseline(file, content, providers);
  const write = update ? reportFile(file) : undefined;
  return {
    excuse: (result: ScenarioResult) => excuseKnown(result, baseline, strict),
    judge(played: RunReport): RunReport {
      const strays = isWholeSuite ? strayEntries(baseline, played) : [];
      const report = { ...played, notices: [...strays, ...played.notices] };
      const unfit = whyUnfit(report);
      const judging = { strict, isWholeSuite: isWholeSuite && unfit === undefined };
      if (!write) return applyBaseline(report, baseline, judging);
      if (unfit !== undefined) {
        const error = `${unfit} ${file} is left as it was.`;
        return applyBaseline({ ...report, error }, baseline, judging);
      }
      const text = updateBaseline(content, baseline, report.scenarios, judging);
      write(text);
      const updated = parseBaseline(file, text, providers);
      const hasNew = applyBaseline(report, baseline, judging).summary.failed > 0;
      report.notices.push(`Wrote ${file}.${hasNew ? ' Give each new entry its reason.' : ''}`);
      return applyBaseline(report, updated, judging);
    },
  };
}

/** Why a run's findings are not those of the wallet as it is. */
function whyUnfit(report: RunReport): string | undefined {
  const wentAway = report.walletStopped === true || report.scenarios.some(wasUnreachable);
  return whyNoVerdict(report) ?? (wentAway ? 'The wallet went away.' : undefined);
}

function strayEntries({ file, entries }: Baseline, { scenarios }: RunReport): string[] {
  return entries
    .filter(
      ({ scenario }) => scenario !== EVERY_SCENARIO && !scenarios.some(({ id }) => id === scenario),
    )
    .map(
      ({ scenario, line }) =>
        `${file}:${line}: the suite has no scenario ${scenario}. Unless another run plays it, correct or remove the entry.`,
    );
}
