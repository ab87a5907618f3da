import type { Provider } from '../../core/provider/provider.js';
import { counted } from '../../core/text.js';
import type { ActionFigures, Interval, LoadReport } from '../../runner/load/load-report.js';
import { describeProvenance, type Provenance } from '../../runner/provenance.js';
import { exchangeLines } from '../finding-lines.js';
import { markup, type Content, type Markup } from '../html/markup.js';
import { badge, page, section, tiles, utcText, warnings } from '../html/page.js';
import { problemsSection } from '../html/problems.js';
import { finding, statusTones } from '../html/scenarios.js';
import { deadlineChart } from './deadline-chart.js';
import {
  auditText,
  expectedText,
  faultsText,
  figure,
  paceText,
  playersShown,
  thresholdText,
  timeText,
  warningsOf,
} from './figures.js';
import { loadStyles } from './load-styles.js';
import { timeChart, type Series } from './time-chart.js';

const tones = {
  ...statusTones,
  inconclusive: 'quiet',
  met: 'good',
  missed: 'bad',
  exact: 'good',
  'in-range': 'warn',
  wrong: 'bad',
} as const;

/** One file with the verdict, the charts, the figures of each action and the audit. */
export function loadHtml(
  report: LoadReport & Provenance,
  replay: string,
  providers: readonly Provider[],
): string {
  const { summary, audit, actions, generator, startedAt } = report;
  const titleOf = (name: string) => providers.find((one) => one.name === name)?.title ?? name;
  const nameOf = ({ provider, action }: ActionFigures) =>
    markup`<span class="muted">${titleOf(provider)}</span> ${action}`;
  const wrong = audit.filter(({ status }) => status === 'wrong').length;
  const exact = audit.filter(({ status }) => status === 'exact').length;
  const soFar = exact === audit.length ? 'good' : 'warn';
  return page({
    kind: 'Load report',
    verdict: report.verdict,
    tone: tones[report.status],
    facts: [
      describeProvenance(report),
      report.providers.map(titleOf).join(', '),
      `${figure(report.durationMs / 1000)} s ${paceText(report.pace)}`,
      utcText(startedAt),
      `seed ${report.seed}`,
    ],
    styles: loadStyles,
    body: [
      problemsSection(report.problems),
      tiles([
        { label: 'calls', value: figure(summary.calls) },
        { label: 'good calls/s', value: figure(summary.throughput) },
        { label: 'p50 latency', value: timeText(summary.latencyMs.p50) },
        { label: 'p99 latency', value: timeText(summary.latencyMs.p99) },
        {
          label: 'errors',
          value: `${figure(summary.errorPercent)}%`,
          tone: summary.errors > 0 ? 'bad' : undefined,
        },
        {
          label: 'balances exact',
          value: `${exact} of ${audit.length}`,
          tone: wrong > 0 ? 'bad' : soFar,
        },
      ]),
      warnings(warningsOf(report)),
      findingsSection(report),
      thresholdsSection(report),
      section('timeline', 'Over time', timeCharts(report)),
      actions.length > 0 &&
        section('actions', 'Latency against the deadline', [
          markup`<p class="muted">From when each call was due until its reply was whole.</p>`,
          deadlineChart(actions, nameOf),
          actionTable(actions, nameOf),
        ]),
      auditSection(report, titleOf),
      section('run', 'This run', [
        markup`<p>${faultsText(report)}</p>
          <p>wagersim was busy ${generator.busyPercent}% of the time, and its event loop lagged by ${figure(generator.lagMs.max)} ms at most.</p>
          <pre class="replay">${replay}</pre>`,
      ]),
    ],
  });
}

function findingsSection({ findings }: LoadReport): Content {
  const each = findings.map((found) => {
    const lines = exchangeLines(found).map((line) => markup`${line}\n`);
    return markup`<div class="inside">${finding(found)}${lines.length > 0 && markup`<pre>${lines}</pre>`}</div>`;
  });
  return (
    each.length > 0 && section('findings', 'Findings', markup`<div class="card">${each}</div>`)
  );
}

function thresholdsSection({ thresholds }: LoadReport): Content {
  const each = thresholds.map(
    (one) =>
      markup`<span>${badge(tones[one.status], one.status)}</span><span>${thresholdText(one)}</span>`,
  );
  return (
    each.length > 0 &&
    section('thresholds', 'Thresholds', markup`<div class="card chart limits">${each}</div>`)
  );
}

function timeCharts({ timeline, durationMs, pace }: LoadReport): Markup {
  const last = timeline.at(-1);
  const spanMs = Math.max(durationMs, last ? last.startMs + last.durationMs / 2 : 1);
  const pointsOf = (intervals: Interval[], valueOf: (interval: Interval) => number | undefined) =>
    intervals.flatMap((one) => {
      const value = valueOf(one);
      return value === undefined ? [] : [{ atMs: one.startMs + one.durationMs / 2, value }];
    });
  // The last stretch is cut short by the end of the run, and would look like a collapse.
  const whole = timeline.filter(
    (one) => one !== last || one.startMs + one.durationMs <= durationMs,
  );
  const perSecond = (count: (interval: Interval) => number) =>
    pointsOf(whole, (one) => (count(one) * 1000) / one.durationMs);

  const throughput: Series[] = [
    { label: 'good', tone: 'main', points: perSecond(({ calls, errors }) => calls - errors) },
  ];
  if (whole.some(({ errors }) => errors > 0)) {
    throughput.push({ label: 'errors', tone: 'bad', points: perSecond(({ errors }) => errors) });
  }
  if ('rate' in pace) {
    const points = [0, durationMs].map((atMs) => ({ atMs, value: pace.rate }));
    throughput.push({ label: 'asked for', tone: 'quiet', dashed: true, points });
  }
  const latency = [
    { label: 'p50', tone: 'main', points: pointsOf(timeline, ({ latencyMs }) => latencyMs?.p50) },
    { label: 'p99', tone: 'tail', points: pointsOf(timeline, ({ latencyMs }) => latencyMs?.p99) },
  ];
  return markup`<div class="pair">${timeChart('Calls a second', throughput, spanMs, durationMs)}${timeChart('Latency in ms', latency, spanMs, durationMs)}</div>`;
}

function actionTable(actions: ActionFigures[], nameOf: (action: ActionFigures) => Markup): Markup {
  const rows = actions.map((one) => {
    const { calls, refused, errors, latencyMs, deadlineMs } = one;
    const cell = (value: number, kind: string | false = false) =>
      markup`<td class="number ${kind}">${figure(value)}</td>`;
    const time = (ms: number, kind = '') => cell(ms, `${kind} ${ms > deadlineMs ? 'bad' : ''}`);
    return markup`<tr><td>${nameOf(one)}</td>${cell(calls)}${cell(refused, 'optional')}${cell(errors, errors > 0 && 'bad')}
      ${time(latencyMs.p50, 'optional')}${time(latencyMs.p90, 'optional')}${time(latencyMs.p99)}${time(latencyMs.max)}${cell(deadlineMs, 'optional muted')}</tr>`;
  });
  return markup`<div class="card wide"><table><tr><th>Action</th><th class="number">Calls</th>
    <th class="number optional">Refused</th><th class="number">Errors</th><th class="number optional">p50 ms</th>
    <th class="number optional">p90 ms</th><th class="number">p99 ms</th><th class="number">Max ms</th>
    <th class="number optional">Deadline</th></tr>${rows}</table></div>`;
}

function auditSection(report: LoadReport, titleOf: (name: string) => string): Markup {
  const shown = playersShown(report);
  const rows = shown.map(
    (one) => markup`<tr><td>${badge(tones[one.status], one.status.replace('-', ' '))}</td>
      <td>${one.providers.map(titleOf).join(', ')} <span class="muted">· ${one.currency}</span><small><code class="id">${one.id}</code></small>${one.reason !== undefined && markup`<small>${one.reason}</small>`}</td>
      <td class="number optional">${one.opening}</td><td class="number" data-label="expected">${expectedText(one)}</td>
      <td class="number ${one.status === 'wrong' && 'bad'}" data-label="found">${one.actual}</td></tr>`,
  );
  const left = report.audit.length - shown.length;
  return section('audit', 'Money', [
    markup`<p class="muted">${auditText(report)}${left > 0 && ` The JSON report has the other ${counted(left, 'player')}.`}</p>
      <div class="card wide"><table><tr><th>Result</th><th>Player</th><th class="number optional">Opening</th>
      <th class="number">Expected</th><th class="number">Found</th></tr>${rows}</table></div>`,
  ]);
}
