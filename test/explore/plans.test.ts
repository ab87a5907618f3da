import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { AmountInput } from '../../src/core/input/amount-input.js';
import { PlanArbitrary } from '../../src/runner/explore/plan-arbitrary.js';
import { simplerPlans } from '../../src/runner/explore/simpler-plans.js';
import { writePlan } from '../../src/runner/explore/write-plan.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { withRig } from '../support/play-suite.js';

function drawPlans(count, { seed = 1, config = {}, codes = ['EUR', 'JPY', 'KWD', 'BTC'] } = {}) {
  return withRig({ providers: providers.map(({ name }) => name), config }, ({ sandbox }) => {
    const currencies = codes.map((code) => ({ code, playerCount: 2 }));
    const hooks = ['block', 'expire-sessions'];
    const plans = new PlanArbitrary({ sandbox, providers, currencies, hooks });
    return Promise.resolve(Array.from({ length: count }, (_, run) => plans.ofRun(seed, run + 1)));
  });
}

const textOf = (plan) => writePlan(plan, 'EUR');
const parse = (plan) => parseScenario({ file: 'run.yaml', text: textOf(plan) }, providers);
const flatten = (steps) =>
  steps.flatMap((step) => (step.action ? [step] : flatten(step.steps ?? step.branches ?? [])));

test('a seed fixes the runs, and another seed gives others', async () => {
  const texts = async (seed) => (await drawPlans(20, { seed })).map(textOf);
  expect(await texts(7)).toEqual(await texts(7));
  expect(new Set([...(await texts(7)), ...(await texts(8))]).size).toBe(40);
});

test('every run is a valid scenario, whatever text it holds', async () => {
  const plans = await drawPlans(400);
  expect(plans.map(textOf).join()).toContain('"~"');
  for (const plan of plans) expect(parse(plan)).toHaveLength(1);
});

test('shrinking never leaves a step without the one that it refers to', async () => {
  for (const plan of await drawPlans(12, { codes: ['EUR'] })) {
    for (const simpler of simplerPlans(plan, 'EUR')) expect(parse(simpler)).toHaveLength(1);
  }
});

test("no stake or win is above the config's limits", async () => {
  const plans = await drawPlans(200, { config: { maxStake: '3', maxWin: '3' } });
  const amounts = flatten(plans.flatMap((plan) => parse(plan)[0]!.steps))
    .filter(({ params }) => params.rawAmount === undefined)
    // A reversal may be overstated on purpose.
    .filter(({ action }) => !['refund', 'rollback'].includes(action.name))
    .flatMap(({ params }) => [params.amount, params.win, params.accept])
    .filter((value) => value instanceof AmountInput)
    .map(({ text }) => Number(text));
  expect(Math.max(...amounts)).toBe(3);
});
