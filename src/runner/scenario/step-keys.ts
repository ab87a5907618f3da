import { z } from 'zod';
import { isObject } from '../../core/http/parse-json.js';
import { AmountInput } from '../../core/input/amount-input.js';
import type { Complain } from '../../core/input/parse-input.js';
import { nearest } from '../../core/input/suggest.js';
import { replyFields } from '../reply-fields.js';
import { controlModifiers, controls, modifiers } from './scenario-schema.js';
import type { Vocabulary } from './vocabulary.js';

export type Control = keyof typeof controls;

const MODIFIERS = Object.keys({ ...modifiers.shape, ...controlModifiers.shape });
const BESIDE_ACTION = Object.keys(modifiers.shape);
const BESIDE_CONTROL: Partial<Record<string, string[]>> = {
  expect: ['as'],
  hook: ['as'],
  http: ['name', 'as', 'moves', 'expect'],
  wait: ['moves'],
  use: ['with'],
};

const HOMES: Partial<Record<string, string>> = { with: '`use`', moves: '`http`' };

const isControl = (key: string): key is Control => Object.hasOwn(controls, key);

/** The key that says what a step does. Any key that is unknown or out of place is refused. */
export function verbOf(
  step: Record<string, unknown>,
  vocabulary: Vocabulary,
  complain: Complain,
): string {
  const keys = Object.keys(step);
  const verbs = keys.filter((key) => key !== 'expect' && (isControl(key) || vocabulary.has(key)));
  const [verb = 'expect' in step && !('fault' in step) ? 'expect' : undefined] = verbs;
  const inside = verb === undefined ? [] : parametersOf(verb, vocabulary);
  const beside = vocabulary.has(verb ?? '') ? BESIDE_ACTION : (BESIDE_CONTROL[verb ?? ''] ?? []);

  for (const key of keys.filter((one) => one !== verb && !beside.includes(one))) {
    let problem: string | undefined;
    if (inside.includes(key)) {
      problem = `is a parameter of \`${verb ?? ''}\`. Indent it further, or put it between the braces.`;
    } else if (verbs.includes(key)) {
      problem = `is a second action beside \`${verb ?? ''}\`. Start a new step with \`-\`.`;
    } else if (!MODIFIERS.includes(key)) {
      problem = `is not a known step or key. ${adviceOnUnknown(key, vocabulary)}`;
    } else if (verb !== undefined) {
      problem = `cannot stand beside \`${verb}\`. Put it beside ${HOMES[key] ?? 'an action'}.`;
      if (key === 'expect') problem += ' To check balances, start a new step with `-`.';
    }
    if (problem !== undefined) throw complain([key], problem);
  }

  const argument = step[verb ?? ''];
  if (verb === undefined || (verb === 'expect' && isAboutResult(argument))) {
    throw keys.length === 0
      ? complain([], 'this step has no action. Add one, such as `bet`.')
      : complain(
          keys.slice(0, 1),
          'belongs beside an action. To join the step above, remove the `-`.',
        );
  }
  if (isObject(argument)) {
    const inner = Object.keys(argument).find(
      (key) => beside.includes(key) && !inside.includes(key),
    );
    if (inner === undefined) return verb;
    throw complain(
      [verb, inner],
      `belongs beside \`${verb}\`, not inside it. Start it in the same column as \`${verb}\`.`,
    );
  }
  const example = typeof argument === 'string' && argument !== '' && exampleOf(argument, inside);
  if (example) throw complain([verb], `takes keys and values. Write \`${verb}: ${example}\`.`);
  return verb;
}

function parametersOf(verb: string, vocabulary: Vocabulary): string[] {
  const schema = isControl(verb) ? controls[verb] : vocabulary.get(verb)?.action.params;
  return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
}

function isAboutResult(expected: unknown): boolean {
  return isObject(expected)
    ? ['outcome', 'sent', 'duration', ...Object.keys(replyFields)].some(
        (field) => field in expected,
      )
    : modifiers.shape.expect.safeParse(expected).success;
}

/** How a bare value was probably meant. */
function exampleOf(value: string, parameters: string[]): string | undefined {
  const likely = AmountInput.parse(value)
    ? ['times', 'count', 'amount', 'win', 'cash']
    : ['of', 'fault', 'url'];
  const key = likely.find((one) => parameters.includes(one));
  return key && `{ ${key}: ${value} }`;
}

function adviceOnUnknown(key: string, vocabulary: Vocabulary): string {
  const actions = [...vocabulary.keys()];
  const elsewhere = actions.filter((name) => name.endsWith(`.${key}`));
  if (elsewhere.length > 0) return `It is another provider's: write ${elsewhere.join(' or ')}.`;
  const steps = Object.keys(controls);
  const meant = nearest(key, [...steps, ...actions, ...MODIFIERS]);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  const prefix = actions.find((name) => name.startsWith(key.replace(/\..*|$/, '.')))?.split('.')[0];
  const choices = actions.filter((name) =>
    prefix === undefined ? !name.includes('.') : name.startsWith(`${prefix}.`),
  );
  return `The actions are: ${choices.join(', ')}. The other steps are: ${steps.join(', ')}.`;
}
