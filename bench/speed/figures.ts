import { median } from '../median.js';

/** One line of the table: a figure, what it is held against, and the bound on their ratio. */
export interface Row {
  measure: string;
  unit: string;
  value: number;
  against: string;
  reference: number;
  target: { atLeast: number } | { atMost: number };
}

/** Takes each measurement in turn, round after round, so that drift hits all alike. Gives medians. */
export async function inTurn<Name extends string>(
  rounds: number,
  measurements: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const series = Object.entries<() => Promise<number>>(measurements).map(([name, take]) => ({
    name,
    take,
    values: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { take, values } of series) values.push(await take());
  }
  const medians = series.map(({ name, values }) => [name, median(values)]);
  return Object.fromEntries(medians) as Record<Name, number>;
}

export const HEADING =
  '| Measure | wagersim | Against | Ratio | Target | |\n|---|---|---|---|---|---|';

export function rowText({ measure, unit, value, against, reference, target }: Row): string {
  const figure = (number: number) => `${Math.round(number).toLocaleString('en')} ${unit}`;
  const ratio = value / reference;
  const [bound, met] =
    'atLeast' in target
      ? [`≥ ${target.atLeast.toFixed(2)}`, ratio >= target.atLeast]
      : [`≤ ${target.atMost.toFixed(2)}`, ratio <= target.atMost];
  const cells = [
    measure,
    figure(value),
    `${against}: ${figure(reference)}`,
    ratio.toFixed(2),
    bound,
  ];
  return `| ${[...cells, met ? 'met' : 'missed'].join(' | ')} |`;
}
