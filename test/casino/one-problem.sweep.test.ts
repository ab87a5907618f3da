import { describe, expect, test } from 'vitest';
import { playSuite } from '../support/play-suite.js';

// By defect: the provider to play, the level of its problem, and words of the advice.
const cases = [
  ['roundless-refund-unchecked', 'slotegrator', 'must', /branch that such a call takes/],
  ['open-win-replayed', 'softbet', 'must', /branch that such a call takes/],
  ['forgery-remembered', 'softbet', 'must', /keep no answer/],
  ['repeat-unverified', 'slotegrator', 'must', /before anything else/],
  ['idle-refund-undone', 'softbet', 'must', /never the amount that the reversal states/],
  ['reversal-currency-unchecked', 'slotegrator', 'must', /refunds and rollbacks too/],
  ['refund-capped-at-stake', 'softbet', 'should', /what is left of its parent/],
  ['reversal-uncapped', 'slotegrator', 'should', /your record of the parent/],
  ['refund-fraction-dropped', 'softbet', 'must', /integer/],
  ['ids-as-numbers', 'softbet', 'must', /ids as text/],
  ['list-capped', 'slotegrator', 'must', /length of a list/],
  ['reply-as-text', 'slotegrator', 'should', /that header/],
  ['constant-wallet-id', 'slotegrator', 'must', /one sequence/],
  ['second-refund-new-id', 'slotegrator', 'should', /earlier refund/],
  ['free-spins-refused', 'slotegrator', 'must', /freespin_id/],
] as const;

describe.for([true, false])('with hooks: %s', (hooks) => {
  test.for(cases)('%s is one problem', async ([defect, provider, level, advice]) => {
    const { problems } = await playSuite({ providers: [provider], defect, hooks });
    expect(problems).toMatchObject([{ level, advice: expect.stringMatching(advice) }]);
  });
});
