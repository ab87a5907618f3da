import { expect, test } from 'vitest';
import { findProblems } from '../../src/runner/problems/find-problems.js';
import { playSuite } from '../support/play-suite.js';

test.each([
  ['reports-hundredfold', 'must', 'integers of subunits'],
  ['reports-major-units', 'must', 'integers of subunits'],
  ['events-swapped', 'must', 'Report a stake as bet_placed'],
  ['events-refund-as-win', 'must', 'A refund has no event'],
  ['event-key-renewed', 'should', 'Idempotency-Key'],
  ['webhook-camel-case', 'must', 'snake_case'],
  ['webhook-cumulative-progress', 'must', "one bet's stake"],
  ['webhook-retry-stale', 'should', 'sign it as it is sent'],
  ['expiry-in-local-time', 'must', 'as UTC'],
  ['adapter-signs-body-alone', 'must', 'covers the body alone'],
  ['query-signed-over-braces', 'should', 'has `{}` for the empty body'],
])('%s is one problem at the level %s, with advice on %s', async (defect, level, words) => {
  const { scenarios } = await playSuite({ providers: ['softbet', 'ucrm'], defect }, ['ucrm']);
  expect(findProblems(scenarios)).toMatchObject([
    { level, advice: expect.stringContaining(words) },
  ]);
});
