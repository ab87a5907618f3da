import { existsSync } from 'node:fs';
import { providers } from '../../simulators/index.js';
import { InputError } from '../core/errors.js';
import { readTextFile } from '../core/input/read-text-file.js';
import { applyBaseline, excuseKnown } from '../runner/baseline/apply-baseline.js';
import { parseBaseline } from '../runner/baseline/baseline.js';
import { EMPTY_BASELINE, updateBaseline } from '../runner/baseline/update-baseline.js';
import type { RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { reportFile } from './report-file.js';

export interface BaselineOptions {
  baseline?: string;
  updateBaseline?: boolean;
  strict?: boolean;
}

/** Reads the baseline before a run, and gives what holds the run's results against it. */
export function openBaseline({ baseline: file, updateBaseline: update, strict }: BaselineOptions) {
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
    judge(report: RunReport): RunReport {
      if (!write) return applyBaseline(report, baseline, strict);
      const updated = updateBaseline(content, baseline, report.scenarios, strict);
      write(updated);
      const notices = [...report.notices, `Wrote ${file}. Give each new entry its reason.`];
      return applyBaseline({ ...report, notices }, parseBaseline(file, updated, providers), strict);
    },
  };
}
