import { parse } from 'lossless-json';
import { z } from 'zod';
import { InputError } from '../../src/core/errors.js';
import { parseJson } from '../../src/core/http/parse-json.js';
import { parseJsonAsText } from '../../src/core/http/parse-json-as-text.js';
import { parseInput, within } from '../../src/core/input/parse-input.js';
import { suggest } from '../../src/core/input/suggest.js';
import type { Contract, State } from '../contract.js';
import type { PactFile } from '../index.js';

const party = z.object({ name: z.string() });
const pactSchema = z.object({
  consumer: party,
  provider: party,
  interactions: z
    .array(
      z.object({
        type: z.literal('Synchronous/HTTP').optional(),
        description: z.string(),
        pending: z.boolean().optional(),
        providerState: z.string().nullish(),
        providerStates: z.array(party.extend({ params: z.unknown().optional() })).nullish(),
        request: z.object({ method: z.string(), path: z.string() }),
        response: z.object({ status: z.string() }),
      }),
    )
    .min(1, 'is empty'),
});

export type Pact = z.output<typeof pactSchema>;
type Listed = Pact['interactions'][number];

/** One interaction of a pact file, with all that verifying it takes. */
export interface Case {
  file: string;
  description: string;
  contract: Contract;
  states: { state: State; params: Record<string, string> }[];
  /** What the pact's paths leave out, for a consumer whose base URL holds it. */
  basePath?: string;
  /** Why it is not to be verified. */
  skip?: string;
  /** Its consumer has marked it as not yet binding. */
  pending?: boolean;
}

/** The cases of one file, and its content with every number as it was written. */
export interface Plan {
  source: { interactions: object[]; metadata?: Record<string, unknown> };
  cases: Case[];
}

export type Placing = Pick<Case, 'contract' | 'basePath' | 'skip'> & { known: State[] };

/** Reads a pact of version 2, 3 or 4. `place` says whom each interaction is with. */
export function readPact(
  { file, text }: PactFile,
  place: (interaction: Listed, index: number, pact: Pact) => Placing,
): Plan {
  const json = parseJsonAsText(text);
  if (json === undefined) throw new InputError(`${file} is not JSON, or is nested too deeply.`);
  const pact = parseInput(pactSchema, json, within(`${file} is not an HTTP pact`));
  const cases = pact.interactions.map((interaction, index) => {
    const { description, pending } = interaction;
    const { known, ...placing } = place(interaction, index, pact);
    const states = statesOf(interaction, known, `${file}: "${description}"`);
    return { file, description, pending, states, ...placing };
  });
  return { source: parseJson(text, parse) as Plan['source'], cases };
}

function statesOf({ providerState, providerStates }: Listed, known: State[], where: string) {
  const named = providerStates ?? (providerState ? [{ name: providerState, params: {} }] : []);
  return named.map(({ name, params }) => {
    const state = known.find((one) => one.name === name);
    if (!state) {
      const names = known.map((one) => one.name);
      throw new InputError(
        `${where} names the unknown provider state "${name}". ${suggest(name, names)}`,
      );
    }
    const complain = within(`${where}, in the state "${name}"`);
    return { state, params: parseInput(state.params, params ?? {}, complain) };
  });
}
