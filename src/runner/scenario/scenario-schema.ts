import { z } from 'zod';
import { faultSchema, standingFaultSchema } from '../../core/faults/fault.js';
import {
  currencyCode,
  decimal,
  duration,
  flag,
  integer,
  oneOrMore,
  text,
} from '../../core/input/fields.js';

export const MOST_STEPS = 20_000;
export const MOST_AT_ONCE = 200;

const steps = z.array(z.unknown()).min(1, 'has no steps. Add one');

const player = z.strictObject({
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
    player: player.prefault({}),
    players: z
      .record(z.string(), player)
      .default({})
      .describe('Further players, for steps with `as`.'),
    steps,
  });
}

/** The keys that may stand beside an action. */
export const modifiers = z.strictObject({
  name: text.optional().describe('What later steps call this one, in `of`.'),
  as: text.optional().describe('One of `players`.'),
  fault: oneOrMore(faultSchema).default([]),
  expect: z
    .union([
      z.enum(['accepted', 'refused', 'failed']).transform((outcome) => ({ outcome })),
      z.record(z.string(), z.unknown()),
    ])
    .optional()
    .describe("The outcome, or fields of the action's result."),
});

/** The steps that are no provider's. */
export const controls = {
  steps,
  parallel: steps,
  repeat: z.strictObject({ times: integer(1, MOST_STEPS), atOnce: flag.default(false), steps }),
  advance: duration,
  drain: z.strictObject({}),
  expect: z
    .strictObject({ cash: decimal.optional(), bonus: decimal.optional() })
    .refine(({ cash, bonus }) => (cash ?? bonus) !== undefined, 'needs `cash` or `bonus`'),
  inject: standingFaultSchema,
  hook: z.enum(['block', 'expire-sessions']),
};
