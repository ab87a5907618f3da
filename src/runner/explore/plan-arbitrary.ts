import { Arbitrary, sample, Stream, Value, type Random } from 'fast-check';
import { seededDraws } from '../seeded-draws.js';
import { drawPlan } from './draw-plan.js';
import type { Plan } from './plan.js';
import { simplerPlans } from './simpler-plans.js';
import type { WalletCapabilities } from './survey.js';
import { SwarmRandom } from './swarm-random.js';

/** Plans, as fast-check draws and shrinks them. */
export class PlanArbitrary extends Arbitrary<Plan> {
  constructor(private readonly capabilities: WalletCapabilities) {
    super();
  }

  /** A run depends on the seed and its own number only, and not on the runs before it. */
  ofRun(seed: number, run: number): Plan {
    const own = Number(seededDraws(seed, `run ${run}`)(2n ** 31n));
    return sample(this, { seed: own, numRuns: 1 })[0] as Plan;
  }

  generate(random: Random): Value<Plan> {
    return new Value(drawPlan(new SwarmRandom(random), this.capabilities), 0);
  }

  canShrinkWithoutContext(value: unknown): value is Plan {
    return typeof value === 'object';
  }

  /** `context` is how many changes were still untried, so that shrinking goes on from there. */
  shrink(plan: Plan, context: unknown): Stream<Value<Plan>> {
    const values = simplerPlans(plan, this.capabilities.currencies[0].code).map(
      (simpler, index, all) => {
        const isShorter = simpler.turns.flat().length < plan.turns.flat().length;
        return new Value(simpler, isShorter ? 0 : all.length - index - 1);
      },
    );
    const untried = typeof context === 'number' && context > 0 ? values.splice(-context) : [];
    return Stream.of(...untried, ...values);
  }
}
