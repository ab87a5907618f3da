import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withRig } from '../support/play-suite.js';

const runs = Number(process.env.WAGERSIM_TEST_RUNS ?? 12);
const names = ['b0', 'b1', 'b2'];

const amount = fc.constantFrom(
  '0.01',
  '0.29',
  '2.00',
  '7.50',
  '10.00',
  '20.00',
  '60.00',
  'balance',
);
const of = fc.constantFrom(...names);
const fault = fc.oneof(
  { arbitrary: fc.constant([]), weight: 3 },
  fc.constantFrom<unknown>(
    ...['duplicate', 'drop-request', 'lose-reply', 'delay', 'reorder', 'bad-signature'],
    { kind: 'duplicate', copies: 2, atOnce: true },
    { kind: 'delay', by: '20m' },
  ),
);
const step = (action, params) => fc.record({ [action]: fc.record(params), fault });
const slip = { amount, bonus: fc.boolean(), sharedId: fc.boolean() };
const result = fc.constantFrom('won', 'lost');

const action = fc.oneof(
  ...['confirm', 'reject', 'refund', 'cancel', 'reverse', 'resend'].map((name) =>
    step(name, { of }),
  ),
  ...['confirm', 'partial-refund', 'cash-out', 'adjust'].map((name) => step(name, { of, amount })),
  ...['settle', 'settle', 'resettle'].map((name) => step(name, { of, result })),
  step('resend', { of, call: fc.constantFrom('reserve', 'confirm', 'settleBet') }),
  step('place', slip),
  step('softbet.bet', { amount }),
);
const opening = (name) =>
  fc
    .oneof(
      step('place', slip),
      step('place', {
        amount: fc.constant('5.00'),
        accept: fc.constant('3.00'),
        bonus: fc.boolean(),
      }),
      step('reserve', slip),
    )
    .map((placed) => ({ ...placed, name }));
const later = fc.oneof(
  { arbitrary: action, weight: 14 },
  {
    arbitrary: fc.record({ parallel: fc.array(action, { minLength: 2, maxLength: 5 }) }),
    weight: 6,
  },
  { arbitrary: fc.record({ advance: fc.constantFrom('1m', '6m', '1h') }), weight: 3 },
  fc.record({ hook: fc.constantFrom('block', 'expire-sessions') }),
);
const scenarios = fc.tuple(
  fc.tuple(...names.map(opening)),
  fc.array(later, { minLength: 8, maxLength: 20 }),
);

test.each([undefined, 'cautious', 'lenient'])(
  'no order of calls and faults blames the variation %s',
  (variation) =>
    withRig({ providers: ['betmakers', 'softbet'], variation }, (rig) =>
      fc.assert(
        fc.asyncProperty(scenarios, async (steps) => {
          const player = { cash: '30', bonus: '12' };
          const { findings } = await rig.play(
            JSON.stringify({ provider: 'betmakers', player, steps: steps.flat() }),
          );
          expect(findings.map(({ rule, message }) => `${rule}: ${message}`)).toEqual([]);
        }),
        { seed: 5, numRuns: runs },
      ),
    ),
);
