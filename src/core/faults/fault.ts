import { z } from 'zod';
import { duration, flag, integer, text } from '../input/fields.js';

const times = integer(1, 1000).default(1).describe('How many tries it affects.');

const badSignature = z.enum(['wrong', 'missing', 'altered', 'short', 'long']).default('wrong');

const faultShapes = [
  z.strictObject({
    kind: z.literal('duplicate').describe('The call is delivered more than once.'),
    copies: integer(1, 50).default(1).describe('Deliveries besides the first.'),
    atOnce: flag.default(false).describe('Release all copies together.'),
    times,
  }),
  z.strictObject({ kind: z.literal('drop-request').describe('The call never arrives.'), times }),
  z.strictObject({
    kind: z.literal('lose-reply').describe('The call arrives, and its reply does not.'),
    times,
  }),
  z.strictObject({
    kind: z.literal('hang-up').describe('The connection is closed while the wallet works.'),
    how: z
      .enum(['at-once', 'midway'])
      .default('at-once')
      .describe("As soon as the call is written, or after half of the wallet's usual time."),
    times,
  }),
  z.strictObject({
    kind: z.literal('delay').describe('The call arrives late.'),
    by: duration.prefault('5s'),
    times,
  }),
  z.strictObject({
    kind: z.literal('reorder').describe("The player's next call overtakes this one."),
    times,
  }),
  z.strictObject({
    kind: z.literal('bad-signature').describe('The call is forged: its credentials do not hold.'),
    how: badSignature,
    times,
  }),
  z.strictObject({
    kind: z.literal('forged-first').describe('A forged copy of the call arrives just before it.'),
    how: badSignature,
    times,
  }),
  z.strictObject({
    kind: z.literal('stale-signature').describe('The call is rightly signed, for a wrong time.'),
    how: z.enum(['past', 'future', 'not-a-number']).default('past'),
    by: duration.optional().describe('How far off it is. An hour by default.'),
    times,
  }),
  z.strictObject({
    kind: z.literal('error').describe('A call to the provider is answered with an error.'),
    status: integer(400, 599).default(503),
    times,
  }),
] as const;

export const faultKinds = faultShapes.map(({ shape }) => shape.kind.value);

export const faultOptions = z.discriminatedUnion('kind', faultShapes);

type Kind = (typeof faultKinds)[number];

function adviceOnTimeout(kind: unknown): string | undefined {
  return typeof kind === 'string' && /^timed?[ _-]?out$/i.test(kind)
    ? `"${kind}" is not a fault. A call times out by lose-reply (it arrives), drop-request (it does not) or delay (it arrives late)`
    : undefined;
}

/** A fault, written as its kind alone or with its options. */
export const faultSchema = z.preprocess(
  (value: Kind | z.input<typeof faultOptions>) =>
    typeof value === 'string' ? { kind: value } : value,
  z
    .looseObject({ kind: z.enum(faultKinds, { error: ({ input }) => adviceOnTimeout(input) }) })
    .pipe(faultOptions),
);

export type Fault = z.output<typeof faultSchema>;
export type Forgery = Extract<Fault, { kind: 'bad-signature' | 'stale-signature' }>;
export type Direction = 'outbound' | 'inbound';

const INBOUND: Fault['kind'][] = ['drop-request', 'lose-reply', 'delay', 'error'];

export function suits(fault: Fault, direction: Direction): boolean {
  return direction === 'inbound' ? INBOUND.includes(fault.kind) : fault.kind !== 'error';
}

export const outboundFault = faultSchema.refine(
  (fault) => suits(fault, 'outbound'),
  'suits calls to the provider only. Add it as a standing fault',
);

export function findFault<Wanted extends Kind>(faults: Fault[], ...kinds: Wanted[]) {
  return faults.find((fault): fault is Extract<Fault, { kind: Wanted }> =>
    kinds.some((kind) => kind === fault.kind),
  );
}

export function findForgery(faults: Fault[]): Forgery | undefined {
  return findFault(faults, 'bad-signature', 'stale-signature');
}

/** A fault that waits for calls that match. What is left out matches everything. */
export const standingFaultSchema = z
  .strictObject({
    fault: faultSchema,
    direction: z.enum(['outbound', 'inbound']).default('outbound'),
    provider: text.optional(),
    operation: text.optional().describe('One of those that docs/actions.md lists.'),
    playerId: text.optional(),
  })
  .refine(({ fault, direction }) => suits(fault, direction), {
    path: ['fault'],
    error: `does not suit this direction. Inbound calls take ${INBOUND.join(', ')}; outbound ones all but error`,
  });

export type StandingFault = z.output<typeof standingFaultSchema>;
