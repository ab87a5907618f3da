import type { Problem } from '../runner/problems/problem.js';
import { counted } from '../core/text.js';
import { placeOf } from '../runner/scenario/scenario.js';
import { colours, marks } from './colours.js';
import { printable } from './printable.js';

/** Such as "the player gains 10.00 EUR". */
export function describeMoney({ money }: Problem): string | undefined {
  if (!money) return undefined;
  const verb = money.amount.startsWith('-') ? 'loses' : 'gains';
  return `the player ${verb} ${money.amount.replace('-', '')} ${money.currency}`;
}

/** A problem as a terminal shows it. */
export function problemText(problem: Problem, number: number, replay?: string): string {
  const { title, level, rules, source, scenarios, evidence, origin, advice } = problem;
  const facts = [
    level,
    describeMoney(problem),
    `${rules[0] ?? ''} (${source})`,
    scenarios.length > 1 && `in ${counted(scenarios.length, 'scenario')}`,
  ];
  const place = origin ? colours.dim(printable(`   # ${placeOf(origin)}`)) : '';
  return [
    `${marks[level === 'must' ? 'failed' : 'warned']} ${colours.bold(printable(`${number}. ${title}`))}`,
    `  ${colours.dim(printable(facts.filter(Boolean).join(' · ')))}`,
    ...evidence.map((line) => `    ${printable(line)}`),
    `  Fix: ${printable(advice)}`,
    ...(replay === undefined ? [] : [`  Replay: ${printable(replay)}${place}`]),
  ].join('\n');
}
