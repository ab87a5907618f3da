import { parse } from 'lossless-json';
import { z } from 'zod';
import { InputError } from '../../src/core/errors.js';
import { parseJson } from '../../src/core/http/parse-json.js';
import { parseJsonAsText } from '../../src/core/http/parse-json-as-text.js';
import { parseInput, within } from '../../src/core/input/parse-input.js';
import type { Contract, State } from '../contract.js';
import type { PactFile } from '../index.js';
import { resolveStates, type ResolvedStates } from './resolve-states.js';
import type { StateMap } from './state-map.js';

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
export interface Case extends ResolvedStates {
  file: string;
  description: string;
  contract: Contract;
  /** Why its states cannot be set up. */
  stateProblem?: string;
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
  stateMap?: StateMap,
): Plan {
  const json = parseJsonAsText(text);
  if (json === undefined) throw new InputError(`${file} is not JSON, or is nested too deeply.`);
  const pact = parseInput(pactSchema, json, within(`${file} is not an HTTP pact`));
  const cases = pact.interactions.map((interaction, index) => {
    const { description, pending } = interaction;
    const { known, ...placing } = place(interaction, index, pact);
    return { file, description, pending, ...statesOf(interaction, known, stateMap), ...placing };
  });
  return { source: parseJson(text, parse) as Plan['source'], cases };
}

function statesOf({ providerState, providerStates }: Listed, known: State[], map?: StateMap) {
  const named = providerStates ?? (providerState ? [{ name: providerState }] : []);
  try {
    return resolveStates(named, known, map);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { states: [], values: {}, stateProblem: error.message };
  }
}
