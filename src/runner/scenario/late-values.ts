import type { z } from 'zod';
import { parseInput, pathName, type Path } from '../../core/input/parse-input.js';
import { nearest, suggest } from '../../core/input/suggest.js';
import type { YamlSource } from '../../core/input/yaml-source.js';
import { fillReferences, type Lookup } from './references.js';
import type { StepNames } from './step-names.js';

export const PLAYER_FIELDS = ['id', 'currency', 'token'] as const;
export const SECRET = 'secret';

/** Part of a step. If it holds references, it is parsed again when the step is played. */
export interface Parsed<Value> {
  /** With `1` for each reference, and absent if that does not parse. */
  early: Value | undefined;
  late?: (lookup: Lookup) => Value;
}

/** What the references in a step can name. */
export interface Referable {
  steps: StepNames;
  players: string[];
  /** In an `http` step, secrets can be named too, and text is never taken for a reference by chance. */
  isHttp: boolean;
}

class NotYetKnown extends Error {}

/** Parses `value` as far as its references allow, and refuses those that can name nothing. */
export function parseWithReferences<Schema extends z.ZodType>(
  source: YamlSource,
  schema: Schema,
  value: unknown,
  path: Path,
  referable: Referable,
): Parsed<z.output<Schema>> {
  const references = new Set<string>();
  const places = new Set<string>();
  const trial = fillReferences(value, (reference, inner) => {
    if (!isMeant(reference, referable)) return undefined;
    const problem = whyUnknown(reference, referable);
    if (problem !== undefined) {
      throw source.errorAt([...path, ...inner], `\${${reference}}: ${problem}`);
    }
    references.add(reference);
    places.add(pathName(inner));
    return '1';
  });
  if (references.size === 0) return { early: source.parse(schema, trial, path) };

  const late = (lookup: Lookup) => {
    const known: Lookup = (reference, inner) =>
      references.has(reference) ? lookup(reference, inner) : undefined;
    return parseInput(schema, fillReferences(value, known));
  };
  try {
    const early = parseInput(schema, trial, (inner, problem) =>
      places.has(pathName(inner))
        ? new NotYetKnown()
        : source.errorAt([...path, ...inner], problem),
    );
    return { early, late };
  } catch (error) {
    if (error instanceof NotYetKnown) return { early: undefined, late };
    throw error;
  }
}

/** Text such as `${jndi.ldap}` may be sent to a wallet for its own sake. */
function isMeant(reference: string, { steps, players, isHttp }: Referable): boolean {
  const [head = ''] = reference.split('.');
  return isHttp || nearest(head, [...players, ...steps.all(), SECRET]) !== undefined;
}

function whyUnknown(reference: string, { steps, players, isHttp }: Referable): string | undefined {
  const [head = '', field = ''] = reference.split('.');
  const among = (fields: readonly string[] | undefined, owner: string) =>
    !fields || fields.includes(field)
      ? undefined
      : `${owner} has no field "${field}". ${suggest(field, fields)}`;
  if (steps.all().includes(head)) return steps.refer(head) ?? among(steps.fieldsOf(head), head);
  if (players.includes(head)) return among(PLAYER_FIELDS, 'a player');
  if (head === SECRET) return isHttp ? undefined : 'a secret can be sent only by an `http` step.';
  const names = [...players, ...steps.all()];
  return `no player or earlier step is named "${head}". ${suggest(head, names)} To send this very text, write $\${${reference}}.`;
}

type Parts = Record<string, Parsed<unknown>>;

/** The fields of a step, as far as they are known when its file is read. */
export function earlyOf<Given extends Parts>(parts: Given) {
  const entries = Object.entries(parts).map(([field, { early }]) => [field, early]);
  return Object.fromEntries(entries) as { [Field in keyof Given]: Given[Field]['early'] };
}

/** Gives those of the fields that hold references, if any does. */
export function lateOf(parts: Parts): ((lookup: Lookup) => object) | undefined {
  const waiting = Object.entries(parts).filter(([, { late }]) => late);
  if (waiting.length === 0) return undefined;
  return (lookup) =>
    Object.fromEntries(waiting.map(([field, { late }]) => [field, late?.(lookup)]));
}
