import type { RunReport } from '../runner/run-suite.js';
import type { ScenarioResult, Status } from '../runner/scenario-result.js';
import { colours, marks } from './colours.js';
import { findingLines } from './finding-lines.js';
import { noticesOf } from './notices-of.js';
import { printable } from './printable.js';
import type { Replay } from './replay-command.js';

const ID_WIDTH = 33;

/** The line that shows a scenario has ended. */
export function progressLine({ id, status, reason, findings }: ScenarioResult): string {
  const rules = findings.map(({ rule, known }) => (known ? `${rule} (known)` : rule));
  const note = status === 'skipped' ? `skipped: ${reason ?? ''}` : rules.join(', ');
  return headline(status, id, note);
}

/** Everything that a scenario found, and how to see it again. */
function failureText(result: ScenarioResult, replay: Replay): string {
  const { status, id, file, findings, reason } = result;
  const [first] = findings;
  const place = (origin = first?.origin) => (origin ? `${origin.file}:${origin.line}` : file);
  const lines = findings.flatMap((finding) => {
    const [rule = '', ...rest] = findingLines(finding);
    const elsewhere =
      finding.origin && place(finding.origin) !== place()
        ? [colours.dim(printable(`at ${place(finding.origin)}`))]
        : [];
    return [colours.bold(rule), ...elsewhere, ...rest];
  });
  if (reason !== undefined) lines.push(printable(`Not played to its end. ${reason}`));
  lines.push(printable(`Replay: ${replay(result)}`));
  return [headline(status, id, place()), ...lines.map((line) => `  ${line}`)].join('\n');
}

/** What follows the progress lines: warnings, failures, notices and the totals. */
export function closingText(report: RunReport, replay: Replay): string {
  const { passed, warned, failed, skipped } = report.summary;
  const withStatus = (status: Status) =>
    report.scenarios.filter((result) => result.status === status);
  const totals = `${passed} passed, ${warned} warned, ${failed} failed, ${skipped} skipped`;
  const blocks = [
    ...[...withStatus('warned'), ...withStatus('failed')].map((result) =>
      failureText(result, replay),
    ),
    ...noticesOf(report).map((notice) => colours.yellow(printable(notice))),
    `${(failed > 0 ? colours.red : colours.green)(totals)} in ${(report.durationMs / 1000).toFixed(1)} s (seed ${report.seed})`,
  ];
  return blocks.map((block) => `\n${block}`).join('\n');
}

function headline(status: Status, id: string, note: string): string {
  const name = printable(id);
  return `${marks[status]} ${note === '' ? name : `${name.padEnd(ID_WIDTH)} ${colours.dim(printable(note))}`}`;
}
