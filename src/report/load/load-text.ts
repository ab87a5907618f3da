import type { LoadReport, Tally } from '../../runner/load/load-report.js';
import { colours, marks } from '../colours.js';
import { printable } from '../printable.js';
import { problemText } from '../problem-lines.js';
import {
  auditText,
  expectedText,
  faultsText,
  figure,
  playersShown,
  thresholdText,
  warningsOf,
} from './figures.js';

const HEADINGS = ['calls', 'refused', 'errors', 'p50 ms', 'p90', 'p99', 'max', 'deadline'];
const thresholdMarks = { met: marks.passed, missed: marks.failed, inconclusive: marks.warned };
const playerMarks = { wrong: marks.failed, 'in-range': marks.warned, skipped: marks.skipped };
const paints = {
  passed: colours.green,
  warned: colours.yellow,
  failed: colours.red,
  inconclusive: colours.yellow,
};

/** All that the terminal shows once the load has ended. */
export function loadText(report: LoadReport, replay: string): string {
  const { summary, durationMs, problems, thresholds, status, verdict, seed } = report;
  const players = playersShown(report).flatMap((player) => {
    if (player.status === 'exact') return [];
    const figures =
      player.actual === undefined
        ? ''
        : ` Expected ${expectedText(player) ?? ''}, found ${player.actual}.`;
    const who = `${player.id} (${player.providers.join(', ')})`;
    return [
      `${playerMarks[player.status]} ${printable(`${who}: ${player.reason ?? ''}${figures}`)}`,
    ];
  });
  const blocks = [
    ...problems.map((problem, index) => [problemText(problem, index + 1)]),
    table(report),
    [
      `${figure(summary.throughput)} good calls a second over ${figure(durationMs / 1000)} s, and ${figure(summary.errorPercent)}% errors.`,
      faultsText(report),
    ],
    [auditText(report), ...players],
    thresholds.map((one) => `${thresholdMarks[one.status]} ${thresholdText(one)}`),
    warningsOf(report).map((warning) => colours.yellow(printable(warning))),
    [
      ...(status === 'passed' ? [] : [printable(`Replay: ${replay}`)]),
      `${paints[status](verdict)} (seed ${seed})`,
    ],
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `\n${lines.join('\n')}`)
    .join('\n');
}

function table({ actions, summary }: LoadReport): string[] {
  const cells = ({ calls, refused, errors, latencyMs: { p50, p90, p99, max } }: Tally) =>
    [calls, refused, errors, p50, p90, p99, max].map(figure);
  const rows = [
    ['', ...HEADINGS],
    ...actions.map((one) => [
      `${one.provider} ${one.action}`,
      ...cells(one),
      figure(one.deadlineMs),
    ]),
    ['all', ...cells(summary)],
  ];
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row, index) => {
    const line = row
      .map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widthOf(column)))
      .join('  ');
    const action = actions[index - 1];
    if (!action) return index === 0 ? colours.dim(line) : colours.bold(line);
    return action.latencyMs.max > action.deadlineMs ? `${colours.red(line)} ${marks.failed}` : line;
  });
}
