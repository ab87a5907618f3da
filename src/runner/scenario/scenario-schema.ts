import { z } from 'zod';
import { faultSchema, standingFaultSchema } from '../../core/faults/fault.js';
import {
  anyText,
  currencyCode,
  decimal,
  duration,
  flag,
  integer,
  oneOrMore,
  signedDecimal,
  text,
} from '../../core/input/fields.js';
import { outcomeSchema } from '../assertions/expect-schema.js';
import { httpSchema, movesSchema } from '../operator-api/http-schema.js';

export const MOST_STEPS = 20_000;
export const MOST_AT_ONCE = 200;
export const MOST_WAITING_MS = 300_000;
const MOST_ROWS = 200;

const steps = z.array(z.unknown()).min(1, 'has no steps. Add one');

const label = z.string().regex(/^\w[\w.-]*$/);
const values = z.record(label, anyText);

/** The keys that are read before any `${name}` is filled in. */
export const reuseSchema = z.strictObject({
  shared: z.record(label, steps).default({}).describe('Lists of steps by name, for `use`.'),
  table: z
    .record(label, values)
    .refine((rows) => Object.keys(rows).length > 0, 'has no rows. Add one')
    .refine((rows) => Object.keys(rows).length <= MOST_ROWS, `has more than ${MOST_ROWS} rows`)
    .optional()
    .describe('Rows of values by name. Each row is played as a scenario of its own.'),
});

export const playerSchema = z.strictObject({
  currency: currencyCode.optional(),
  cash: decimal.default('100'),
  bonus: decimal.default('0'),
  exact: flag.default(false).describe("Set an existing player's balance to `cash` first."),
});

export function scenarioSchema(providerNames: string[]) {
  return z.strictObject({
    id: text.optional().describe("By default the provider's name and the file's."),
    title: text.optional(),
    provider: oneOrMore(z.enum(providerNames)).describe(
      'With several, it is played once for each.',
    ),
    tags: oneOrMore(text).default([]),
    subject: oneOrMore(text)
      .default([])
      .describe(
        'The rules that it exists to test. It is skipped unless a call puts one of them to the test.',
      ),
    player: playerSchema.prefault({}),
    players: z
      .record(z.string(), playerSchema)
      .default({})
      .describe('Further players, for steps with `as`.'),
    ...reuseSchema.shape,
    steps,
  });
}

/** The keys that may stand beside an action. */
export const modifiers = z.strictObject({
  name: text.optional().describe('What later steps call this one, in `of` and in `${name.field}`.'),
  as: text.optional().describe('One of `players`.'),
  fault: oneOrMore(faultSchema).default([]),
  expect: z
    .union([outcomeSchema, z.record(z.string(), z.unknown())])
    .optional()
    .describe("The outcome, or fields of the action's result."),
});

/** The keys that may stand beside a step that is no action. */
export const controlModifiers = z.strictObject({
  as: modifiers.shape.as,
  moves: movesSchema.optional(),
  with: values.optional().describe('What each `${name}` in the shared steps stands for.'),
});

/** The steps that are no provider's. */
export const controls = {
  steps: steps.describe('Steps in turn, as one branch of a `parallel`.'),
  parallel: steps.describe('Steps that are sent at once.'),
  repeat: z
    .strictObject({ times: integer(1, MOST_STEPS), atOnce: flag.default(false), steps })
    .describe('Steps that are played several times.'),
  use: text.describe('Shared steps: `name` from this file, or `file.yaml#name`.'),
  advance: duration.describe("Moves the scenario's clock on."),
  wait: duration.describe('Waits in real time.'),
  http: httpSchema.describe("Calls the operator's own API."),
  drain: z.strictObject({}).describe('Moves the clock on until no call is waiting.'),
  expect: z
    .strictObject({ cash: signedDecimal.optional(), bonus: signedDecimal.optional() })
    .refine(({ cash, bonus }) => (cash ?? bonus) !== undefined, 'needs `cash` or `bonus`')
    .describe('What the player holds now.'),
  inject: standingFaultSchema.describe('A fault that waits for a call that matches.'),
  restart: z
    .strictObject({
      during: steps.optional().describe('Actions that are played again and again while it stops.'),
    })
    .describe(
      "Restarts the wallet with the config's `restart` command, and waits until it answers.",
    ),
  hook: z.enum(['block', 'expire-sessions']).describe('Calls one of the optional test hooks.'),
};
