import type { JournalEntry } from '../core/journal/journal-entry.js';
import { describeExchange } from '../runner/problems/describe-exchange.js';
import type { ScenarioResult } from '../runner/scenario-result.js';
import { placeOf } from '../runner/scenario/scenario.js';
import { colours } from './colours.js';
import { cutShortLine, exchangeLines, findingLines } from './finding-lines.js';
import { printable } from './printable.js';
import { progressLine } from './terminal-report.js';

/** A scenario with every exchange and every finding, in order. */
export function verboseText(result: ScenarioResult): string {
  const cutShort = result.status === 'skipped' ? undefined : cutShortLine(result);
  const lines = [...result.journal.flatMap(entryLines), ...(cutShort ? [printable(cutShort)] : [])];
  return [progressLine(result), ...lines.map((line) => `  ${line}`)].join('\n');
}

function entryLines(entry: JournalEntry): string[] {
  const { request, findings, origin, checked, failure, label } = entry;
  const isRemark = findings.length > 0 || checked.length === 0;
  const heading = request
    ? describeExchange(entry)
    : isRemark && [label, failure].filter(Boolean).join(': ');
  if (heading === false) return [];
  const wire = request ? exchangeLines({ exchange: entry, message: '' }) : [];
  return [
    printable(heading) + (origin ? colours.dim(printable(`   # ${placeOf(origin)}`)) : ''),
    ...wire.map((line) => `  ${colours.dim(printable(line))}`),
    ...findings.flatMap((finding) =>
      findingLines({ ...finding, count: 1 }).map((line) => `  ${line}`),
    ),
  ];
}
