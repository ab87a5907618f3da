import { generalRules } from '../core/rules/general-rules.js';
import type { RunReport } from '../runner/run-suite.js';
import type { ScenarioFinding, ScenarioResult, Status } from '../runner/scenario-result.js';
import { foundWalletDown, WALLET_STOPPED } from '../runner/wallet-absence.js';
import { colours, marks } from './colours.js';
import { cutShortLine, findingLines } from './finding-lines.js';
import { noticesOf } from './notices-of.js';
import { printable } from './printable.js';
import type { Replay } from './replay-command.js';

const ID_WIDTH = 33;
const MOST_IDS_LISTED = 10;

/** The line that shows a scenario has ended. */
export function progressLine({ id, status, reason, findings }: ScenarioResult): string {
  const rules = findings.map(({ rule, known }) => (known ? `${rule} (known)` : rule));
  const note = status === 'skipped' ? `skipped: ${reason ?? ''}` : rules.join(', ');
  return headline(status, id, note);
}

/** Everything that a scenario found, and how to see it again. */
function failureText(result: ScenarioResult, replay: Replay): string {
  const { status, id, file } = result;
  const findings = result.findings.filter(isNew);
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
  if (findings.some(({ rule }) => rule === generalRules.expectationMet.id)) {
    lines.push('To see the exchanges, add --html FILE.');
  }
  const cutShort = cutShortLine(result);
  if (cutShort !== undefined) lines.push(printable(cutShort));
  lines.push(printable(`Replay: ${replay(result)}`));
  return [headline(status, id, place()), ...lines.map((line) => `  ${line}`)].join('\n');
}

/** What follows the progress lines: warnings, failures, notices and the totals. */
export function closingText(report: RunReport, replay: Replay): string {
  const { passed, warned, failed, skipped } = report.summary;
  const withStatus = (status: Status) =>
    report.scenarios.filter((result) => result.status === status);
  const totals = `${passed} passed, ${warned} warned, ${failed} failed, ${skipped} skipped`;
  const found = [...withStatus('warned'), ...withStatus('failed')];
  // One scenario that found nothing but a wallet that is down speaks for all of them.
  const echoes = found.filter(({ findings }) => findings.every(foundWalletDown)).slice(1);
  const notices = noticesOf(report);
  const blocks = [
    found.flatMap(knownLines).join('\n'),
    ...found
      .filter((result) => result.findings.some(isNew) && !echoes.includes(result))
      .map((result) => failureText(result, replay)),
    ...notices
      .filter((notice) => notice !== WALLET_STOPPED)
      .map((notice) => colours.yellow(printable(notice))),
    report.scenarios.length > 1 ? failedLine(withStatus('failed')) : '',
    notices.includes(WALLET_STOPPED) ? colours.red(WALLET_STOPPED) : '',
    `${(failed > 0 ? colours.red : colours.green)(totals)} in ${(report.durationMs / 1000).toFixed(1)} s (seed ${report.seed})`,
  ];
  return blocks
    .filter(Boolean)
    .map((block) => `\n${block}`)
    .join('\n');
}

function isNew({ known }: ScenarioFinding): boolean {
  return known === undefined;
}

function knownLines({ id, findings }: ScenarioResult): string[] {
  return findings.flatMap(({ rule, known }) =>
    known === undefined
      ? []
      : [headline('warned', id, `${rule}  Known, from the baseline: ${known}`)],
  );
}

function failedLine(failed: ScenarioResult[]): string {
  if (failed.length === 0) return '';
  const ids = failed.slice(0, MOST_IDS_LISTED).map(({ id }) => id);
  const more = failed.length - ids.length;
  return printable(`Failed: ${ids.join(', ')}${more > 0 ? ` and ${more} more` : ''}`);
}

function headline(status: Status, id: string, note: string): string {
  const name = printable(id);
  return `${marks[status]} ${note === '' ? name : `${name.padEnd(ID_WIDTH)} ${colours.dim(printable(note))}`}`;
}
