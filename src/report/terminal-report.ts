import { counted } from '../core/text.js';
import type { RunReport } from '../runner/run-suite.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { SkipReasons } from '../runner/skip-reasons.js';
import { colours, marks } from './colours.js';
import { noticesOf } from './notices-of.js';
import { printable } from './printable.js';
import { problemText } from './problem-lines.js';
import { replayOfProblem, type Replay } from './replay-command.js';

const ID_WIDTH = 33;

/** The line that shows a scenario has ended. */
export function progressLine({ id, status, reason, findings }: ScenarioResult): string {
  const rules = findings.map(({ rule, known }) => (known ? `${rule} (known)` : rule));
  const note = status === 'skipped' ? `skipped: ${reason ?? ''}` : [...new Set(rules)].join(', ');
  const name = printable(id);
  return `${marks[status]} ${note === '' ? name : `${name.padEnd(ID_WIDTH)} ${colours.dim(printable(note))}`}`;
}

/** What follows the progress: each problem once, why scenarios were skipped, notices and the totals. */
export function closingText(report: RunReport, replay: Replay): string {
  const { problems, summary, durationMs, seed } = report;
  const { passed, warned, failed, skipped } = summary;
  const fresh = problems.filter(({ known }) => known === undefined);
  const found = fresh.length > 0 ? `${counted(fresh.length, 'problem')}. ` : '';
  const totals = `${found}${passed} passed, ${warned} warned, ${failed} failed, ${skipped} skipped`;
  const blocks = [
    ...fresh.map((problem, index) =>
      problemText(problem, index + 1, replayOfProblem(problem, report, replay)),
    ),
    problems
      .flatMap(({ title, rules, known }) =>
        known === undefined
          ? []
          : `${marks.warned} ${printable(`${title} (${rules.join(', ')}). Known, from the baseline: ${known}`)}`,
      )
      .join('\n'),
    skipLines(report.scenarios).join('\n'),
    ...noticesOf(report).map((notice) => colours.yellow(printable(notice))),
    `${(failed > 0 ? colours.red : colours.green)(totals)} in ${(durationMs / 1000).toFixed(1)} s (seed ${seed})`,
  ];
  return blocks
    .filter(Boolean)
    .map((block) => `\n${block}`)
    .join('\n');
}

function skipLines(results: ScenarioResult[]): string[] {
  const reasons = new SkipReasons();
  for (const { status, reason } of results) if (status === 'skipped') reasons.add(reason ?? '');
  return reasons
    .list()
    .map(({ reason, count }) => `${marks.skipped} ${count} skipped: ${printable(reason)}`);
}
