import type { ActionFigures } from '../../runner/load/load-report.js';
import { markup, type Markup } from '../html/markup.js';
import { figure, timeText } from './figures.js';
import { legend, percent } from './time-chart.js';

// The longest bar is drawn first, so that the shorter ones lie on top of it.
const BARS = ['max', 'p99', 'p90', 'p50'] as const;

/** Each action's percentiles against its deadline, on a logarithmic scale. */
export function deadlineChart(
  actions: ActionFigures[],
  nameOf: (action: ActionFigures) => Markup,
): Markup {
  const medians = actions.map(({ latencyMs }) => Math.max(0.02, latencyMs.p50));
  const lowest = Math.min(0, Math.floor(Math.log10(Math.min(...medians) / 1.5)));
  const longestMs = Math.max(...actions.flatMap((one) => [one.latencyMs.max, one.deadlineMs]));
  const span = Math.log10(longestMs * 1.5) - lowest;
  const xOf = (ms: number) => percent(Math.max(0, Math.log10(ms) - lowest) / span);
  const ticksMs = Array.from({ length: Math.floor(span) + 1 }, (_, step) => 10 ** (lowest + step));
  const grid = ticksMs.map(
    (ms) => markup`<line class="grid" x1="${xOf(ms)}" x2="${xOf(ms)}" y2="100%"/>`,
  );

  const rows = actions.map((one) => {
    const { latencyMs, deadlineMs } = one;
    const told = [...BARS].reverse().map((name) => `${name} ${figure(latencyMs[name])} ms`);
    const label = `${told.join(', ')}; deadline ${figure(deadlineMs)} ms`;
    const bars = BARS.map(
      (name) =>
        markup`<rect class="${name}" y="7" height="14" rx="2" width="${xOf(latencyMs[name])}"/>`,
    );
    return markup`<span>${nameOf(one)}</span><svg role="img" width="100%" height="28"><title>${label}</title>${grid}${bars}
      <line class="deadline" x1="${xOf(deadlineMs)}" x2="${xOf(deadlineMs)}" y1="2" y2="26"/></svg>`;
  });
  const scale = ticksMs.map(
    (ms, index) =>
      markup`<text x="${xOf(ms)}" y="18" text-anchor="${index === 0 ? 'start' : 'middle'}">${timeText(ms)}</text>`,
  );
  const entries = [...BARS].reverse().map((name) => ({ label: name, tone: `${name} block` }));
  return markup`<figure class="card chart">
    <figcaption><b>Percentiles, on a logarithmic scale</b>${legend([...entries, { label: 'deadline', tone: 'bad upright' }])}</figcaption>
    <div class="bars">${rows}<span></span><svg aria-hidden="true" width="100%" height="24">${scale}</svg></div>
  </figure>`;
}
