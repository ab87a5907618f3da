import { stringify } from 'yaml';
import { escapeVariables } from '../../core/input/variables.js';
import type { Planned } from '../../core/provider/moves.js';
import { MAIN_PLAYER } from '../scenario/scenario.js';
import { USUAL_FUNDS, type Plan, type PlannedPlayer } from './plan.js';

/** What a saved scenario says besides its steps. None of it moves a step to another line. */
interface Caption {
  comment: string;
  id?: string;
  title: string;
  /** How many times it is to be played, each with players of its own. */
  tries?: number;
}

const UNSAVED: Caption = { comment: '', id: 'explore/run', title: 'A generated run' };

/** Writes a plan as a scenario. `usualCurrency` is the one that needs no naming. */
export function writePlan(plan: Plan, usualCurrency: string, caption = UNSAVED): string {
  const { comment, id, title, tries = 1 } = caption;
  const steps = plan.turns.flat();
  const names = nameSteps(steps);
  // Amounts in a scenario that names no currency are read as euros.
  const player = ({ currency, cash, bonus, exact }: PlannedPlayer) =>
    flow({
      currency: currency === 'EUR' && usualCurrency === 'EUR' ? undefined : currency,
      cash: cash === USUAL_FUNDS.cash ? undefined : cash,
      bonus: bonus === USUAL_FUNDS.bonus ? undefined : bonus,
      exact: exact || undefined,
    });
  const { [MAIN_PLAYER]: main, ...further } = plan.players;
  const others = Object.entries(further)
    .filter(([name]) => steps.some((step) => step.player === name))
    .map(([name, spec]) => `${name}: ${player(spec)}`);
  const players = [
    ...(main && player(main) !== '{}' ? [`player: ${player(main)}`] : []),
    ...(others.length > 1
      ? ['players:', ...indent(others)]
      : others.map((only) => `players: { ${only} }`)),
  ];
  const rows = Array.from({ length: tries }, (_row, index) => `try-${index + 1}: {}`);
  return [
    `# ${comment}`,
    ...(id === undefined ? [] : [`id: ${flow(id)}`]),
    `title: ${flow(title)}`,
    `provider: ${plan.provider}`,
    ...players,
    'steps:',
    ...indent(
      plan.turns.flatMap((turn) => turnLines(turn.map((step) => stepLines(step, plan, names)))),
    ),
    ...(tries > 1
      ? [
          '# It may not show every time, so it is played once for each row.',
          `table: { ${rows.join(', ')} }`,
        ]
      : []),
    '',
  ].join('\n');
}

/** Names the steps that others refer to: b1 and b2 for two bets. */
function nameSteps(steps: Planned[]): Map<number, string> {
  const wanted = new Set(steps.flatMap(({ of = [] }) => of.map(({ key }) => key)));
  const names = new Map<number, string>();
  for (const { key, action } of steps.filter((step) => wanted.has(step.key))) {
    const letter = action.charAt(0);
    const earlier = [...names.values()].filter((name) => name.startsWith(letter));
    names.set(key, `${letter}${earlier.length + 1}`);
  }
  return names;
}

function turnLines(steps: string[][]): string[] {
  const [first = [], second] = steps;
  if (!second) return first;
  if (steps.some((lines) => lines.join() !== first.join())) {
    return ['- parallel:', ...indent(indent(steps.flat()))];
  }
  const settings = [`times: ${steps.length}`, 'atOnce: true', 'steps:', ...indent(first)];
  return ['- repeat:', ...indent(indent(settings))];
}

function stepLines(step: Planned, plan: Plan, names: Map<number, string>): string[] {
  const { action, by, provider, player, params, amount, options, fault } = step;
  const isBare = by === 'runner' || (by === undefined && provider === plan.provider);
  const verb = isBare ? action : `${by ?? provider}.${action}`;
  const named = step.of?.map(({ key }) => names.get(key)) ?? [];
  const of = named.length > 1 ? named : named[0];
  const argument = flow(
    typeof params === 'string' ? params : { of, amount, ...params, ...options },
  );
  const isKindOnly = Object.values(fault ?? {}).filter((value) => value !== undefined).length === 1;
  const isForPlayer = by !== 'runner' || action === 'hook';
  const beside = Object.entries({
    name: names.get(step.key),
    as: isForPlayer && player !== MAIN_PLAYER ? player : undefined,
    fault: isKindOnly ? fault?.kind : fault,
  }).flatMap(([key, value]) => (value === undefined ? [] : [`  ${key}: ${flow(value)}`]));
  return [
    ...(step.comment === undefined ? [] : [`# ${step.comment}`]),
    argument === '{}' && beside.length === 0 ? `- ${verb}` : `- ${verb}: ${argument}`,
    ...beside,
  ];
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** On one line. Scenarios are read with every scalar as text, so `10.50` needs no quotes. */
function flow(value: unknown): string {
  const asText = (_key: unknown, item: unknown) =>
    typeof item === 'number' || typeof item === 'boolean' ? String(item) : item;
  // Knowing of null makes it quote a text such as `~`.
  const style = { schema: 'failsafe', collectionStyle: 'flow', lineWidth: 0 } as const;
  const oneLine = { blockQuote: false, doubleQuotedAsJSON: true, customTags: ['null' as const] };
  return escapeVariables(stringify(value, asText, { ...style, ...oneLine }).trimEnd());
}
