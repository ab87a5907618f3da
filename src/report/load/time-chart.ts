import { markup, type Markup } from '../html/markup.js';
import { figure } from './figures.js';

export interface Series {
  label: string;
  /** The CSS class that colours it. */
  tone: string;
  points: { atMs: number; value: number }[];
  dashed?: boolean;
}

const TIME_STEPS_S = [0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600];
const MOST_TICKS = 5;
// The share of the width from which the time after the last round's start is shaded.
const LEAST_TAIL = 0.1;

export function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}

export function legend(entries: Pick<Series, 'label' | 'tone' | 'dashed'>[]): Markup {
  const each = entries.map(
    ({ label, tone, dashed }) =>
      markup`<span class="${tone} ${dashed && 'dashed'}"><i></i>${label}</span>`,
  );
  return markup`<span class="legend">${each}</span>`;
}

/** Lines over time. It is laid out in percentages, so that its text keeps its size at any width. */
export function timeChart(
  title: string,
  series: Series[],
  spanMs: number,
  playedMs: number,
): Markup {
  const highest = Math.max(1, ...series.flatMap(({ points }) => points.map(({ value }) => value)));
  const step = roundStep(highest / (MOST_TICKS - 1));
  const top = Math.ceil(highest / step) * step;
  const levels = multiples(step, top).map((value) => {
    const y = percent(1 - value / top);
    return markup`<line class="grid" x2="100%" y1="${y}" y2="${y}"/><text x="-8" y="${y}" dy="4" text-anchor="end">${figure(value)}</text>`;
  });
  const stepS = TIME_STEPS_S.find((seconds) => seconds * 1000 * MOST_TICKS >= spanMs) ?? 43_200;
  const times = multiples(stepS * 1000, spanMs).map(
    (atMs) =>
      markup`<text x="${percent(atMs / spanMs)}" y="100%" dy="20" text-anchor="middle">${tickText(atMs, stepS)}</text>`,
  );
  const lines = series.map(({ points, tone, dashed }) => {
    const path = points.map(({ atMs, value }, index) => {
      const place = `${((1000 * atMs) / spanMs).toFixed(1)} ${(1000 - (1000 * value) / top).toFixed(1)}`;
      // A line of no length shows as a dot, should there be one point only.
      return index === 0 ? `M${place}h0` : `L${place}`;
    });
    return markup`<path class="${tone} ${dashed && 'dashed'}" d="${path}"/>`;
  });
  const played = playedMs / spanMs;
  const hasTail = played < 1 - LEAST_TAIL;
  const tail = markup`<rect class="finishing" x="${percent(played)}" width="${percent(1 - played)}" height="100%"/>`;
  const entries = hasTail ? [...series, { label: 'finishing', tone: 'finishing block' }] : series;
  return markup`<figure class="card chart">
    <figcaption><b>${title}</b>${legend(entries)}</figcaption>
    <div class="plot"><svg role="img" aria-label="${title}, over time" width="100%" height="190">${hasTail && tail}${levels}${times}
    <svg viewBox="0 0 1000 1000" preserveAspectRatio="none">${lines}</svg></svg></div>
  </figure>`;
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function multiples(step: number, most: number): number[] {
  return Array.from({ length: Math.floor(most / step + 1e-9) + 1 }, (_, index) => index * step);
}

function tickText(atMs: number, stepS: number): string {
  const [unit, size] = stepS >= 3600 ? ['h', 3600] : stepS >= 60 ? ['min', 60] : ['s', 1];
  return `${figure(atMs / 1000 / size)} ${unit}`;
}
