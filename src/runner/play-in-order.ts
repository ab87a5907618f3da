import type { Scenario } from './scenario/scenario.js';

/**
 * Plays scenarios side by side. Malformed input may break an account, so those that send it start
 * last. Those that restart the wallet follow all the others, one at a time.
 */
export async function playInOrder(
  scenarios: Scenario[],
  jobs: number,
  play: (scenario: Scenario, index: number) => Promise<void>,
): Promise<void> {
  const ordered = jobs > 1 ? providersInTurn(scenarios) : [...scenarios.entries()];
  const inPhase = (phase: Phase) => ordered.filter(([, scenario]) => phaseOf(scenario) === phase);
  const playAll = async (queue: [number, Scenario][], atOnce: number) => {
    const work = async () => {
      for (let next = queue.shift(); next; next = queue.shift()) await play(next[1], next[0]);
    };
    // After an error the scenarios under way still end, so that their balances are put back.
    const workers = Array.from({ length: atOnce }, () => work().finally(() => queue.splice(0)));
    for (const ending of await Promise.allSettled(workers)) {
      if (ending.status === 'rejected') throw ending.reason;
    }
  };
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
