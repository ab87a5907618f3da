import { addFault, clearFaults, listFaults } from '../core/faults/standing-faults.js';
import { placeOf, type StepOf } from './scenario/scenario.js';
import { isShipped } from './scenario/shipped-files.js';
import type { ScenarioContext } from './scenario-context.js';

export async function inject(
  context: ScenarioContext,
  { fault, origin }: StepOf<'inject'>,
): Promise<void> {
  const { id } = await context.scope.transact((tx) => addFault(tx, fault));
  context.injected.set(id, { origin, times: fault.fault.times });
}

/** Clears the faults that still wait, and tells a scenario's author of those that no call has met. */
export async function healFaults({
  scope,
  scenario,
  injected,
  notices,
}: ScenarioContext): Promise<void> {
  const waiting = await scope.transact(async (tx) => {
    const left = injected.size > 0 && !scope.halted ? await listFaults(tx) : [];
    await clearFaults(tx);
    return left;
  });
  for (const { id, fault } of waiting) {
    const step = injected.get(id);
    if (step?.times !== fault.times || isShipped(scenario)) continue;
    const label = `The injected ${fault.kind} never fired: no call matched it before the last step ended.`;
    await scope.note({ provider: scenario.provider.name, label, origin: step.origin, checks: [] });
    notices.add(`${placeOf(step.origin)}: ${label}`);
  }
}
