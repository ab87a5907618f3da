import { SkipScenario } from '../core/errors.js';
import type { AmountInput } from '../core/input/amount-input.js';
import { formatMoney, type Amount } from '../core/money/amount.js';
import type { Play } from '../core/provider/play.js';
import { limitOf } from '../core/sandbox/limit-of.js';
import type { EnrolledPlayer } from './players/enrolled-player.js';
import { placeOf, type ActionStep, type Step } from './scenario/scenario.js';
import { isShipped } from './scenario/shipped-files.js';
import type { Branch, ScenarioContext } from './scenario-context.js';

/** A stake depends on the very balance, so an existing player's has to be set before the scenario. */
export class NeedsExactBalance extends Error {}

/** The `Play` of one step of a scenario. */
export function scenarioPlay(
  context: ScenarioContext,
  branch: Branch,
  step: Pick<ActionStep, 'provider' | 'faults' | 'name' | 'expect'> & Partial<Pick<Step, 'origin'>>,
  enrolled: EnrolledPlayer,
): Play {
  const { scope } = context;
  const player = enrolled.at(step.provider);
  const { currency } = player;

  const amount = (input: AmountInput, use?: 'stake' | 'win'): Amount => {
    const misfit = input.misfit(currency);
    if (misfit) throw new SkipScenario(`${input.text} has more decimals than ${currency}.`);
    const held = enrolled.account.balances?.cash;
    const value = input.resolve(currency, held, context.draw);

    if (enrolled.offset !== 0n && held !== undefined) {
      const staked =
        use === 'stake' ? value + (branch.burstStakes?.get(enrolled) ?? 0n) : undefined;
      if (staked !== undefined) branch.burstStakes?.set(enrolled, staked);
      const lesser = enrolled.offset > 0n ? held - enrolled.offset : held;
      if (input.fromBalance || (staked !== undefined && staked >= lesser)) {
        throw new NeedsExactBalance();
      }
    }
    const limit = use && limitOf(scope.sandbox.settings, use, currency);
    if (limit !== undefined && value > limit) {
      throw new SkipScenario(
        `A ${use ?? ''} of ${formatMoney(value, currency)} is above the configured limit.`,
      );
    }
    return value;
  };

  const { faults, name, origin, expect = {} } = step;
  const expectsRefusal = expect.outcome === 'refused';
  const namesAnswer = !('outcome' in expect) && ('code' in expect || 'body' in expect);
  return {
    scope,
    player,
    faults,
    name,
    origin,
    expectsRefusal,
    mayBeRefused: context.hasCalledOperator && (expectsRefusal || namesAnswer),
    notify(notice) {
      if (isShipped(context.scenario)) return;
      context.notices.add(origin ? `${placeOf(origin)}: ${notice}` : notice);
    },
    gate: branch.gate,
    idFor: (label) => context.idPrefix + label,
    amount,
  };
}
