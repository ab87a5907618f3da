import type { Scenario } from './scenario/scenario.js';
import { workThrough } from './work-through.js';

/**
 * Plays scenarios side by side. Malformed input may break an account, so those that send it start
 * last. Those that restart the wallet follow all the others, one at a time.
 */
export async function playInOrder(
  scenarios: Scenario[],
  jobs: number,
  play: (scenario: Scenario, index: number, giveWay: () => void) => Promise<void>,
): Promise<void> {
  const ordered = jobs > 1 ? providersInTurn(scenarios) : [...scenarios.entries()];
  const inPhase = (phase: Phase) => ordered.filter(([, scenario]) => phaseOf(scenario) === phase);
  const playAll = (queue: [number, Scenario][], atOnce: number) =>
    workThrough(queue, atOnce, ([index, scenario], giveWay) => play(scenario, index, giveWay));
  await playAll(inPhase('ordinary'), jobs);
  await playAll(inPhase('malformed'), jobs);
  await playAll(inPhase('restart'), 1);
}

/** Some providers' scenarios mostly wait for the wallet, and the others' fill that time. */
function providersInTurn(scenarios: Scenario[]): [number, Scenario][] {
  const counts = new Map<Scenario['provider'], number>();
  const turns = scenarios.map(({ provider }) => {
    const turn = counts.get(provider) ?? 0;
    counts.set(provider, turn + 1);
    return turn;
  });
  return [...scenarios.entries()].sort(
    ([left], [right]) => (turns[left] ?? 0) - (turns[right] ?? 0),
  );
}

type Phase = 'ordinary' | 'malformed' | 'restart';

function phaseOf({ tags }: Scenario): Phase {
  if (tags.includes('restart')) return 'restart';
  return tags.includes('malformed') ? 'malformed' : 'ordinary';
}
