import type { Provider } from '../../core/provider/provider.js';
import type { RecordedStep } from '../../core/provider/recorder.js';
import { counted } from '../../core/text.js';
import { writePlan } from '../explore/write-plan.js';
import type { LoggedCall } from './call-collector.js';
import { groupTurns } from './group-turns.js';
import { shortenTurns } from './shorten-turns.js';
import { StepBuilder } from './step-builder.js';
import { assignPlayers, openingFunds } from './test-players.js';

/** Writes recorded calls as a scenario of the first of `providers`. */
export function writeScenario(calls: LoggedCall[], providers: readonly Provider[]): string {
  const turns = groupTurns(calls);
  const assigned = assignPlayers(turns.flat());
  const used = providers.filter(({ name }) => calls.some(({ provider }) => provider === name));
  const steps = used.reduce(revise, shortenTurns(new StepBuilder(turns, assigned).turns));
  const players = [...new Set(assigned.values())].map((player) => {
    const own = turns.map((turn) => turn.filter((call) => assigned.get(call) === player));
    return [player.name, openingFunds(own, player.currency)] as const;
  });
  // Calls that name no currency are played in whichever the wallet offers.
  const usualCurrency = calls.some(({ call }) => call.currency) ? '' : 'EUR';
  const plan = {
    provider: used[0]?.name ?? '',
    players: Object.fromEntries(players),
    turns: steps,
  };
  return writePlan(plan, usualCurrency, {
    comment: 'Recorded calls, with test players and new ids. The rules judge the replies.',
    title: `A replay of ${counted(calls.length, 'recorded call')}`,
  });
}

/** Has a provider revise its own steps. It may drop one, or put a turn in before another. */
function revise(turns: RecordedStep[][], { name, recorder }: Provider): RecordedStep[][] {
  const own = turns.map((turn) => turn.filter(({ provider }) => provider === name));
  const revised = recorder.revise?.([...own]) ?? own;
  let next = 0;
  return own.flatMap((part, index) => {
    const others = turns[index]?.filter(({ provider }) => provider !== name) ?? [];
    const at = revised.indexOf(part, next);
    const added = at < 0 ? [] : revised.slice(next, at);
    next = Math.max(next, at + 1);
    const turn = at < 0 ? others : (turns[index] ?? []);
    return turn.length > 0 ? [...added, turn] : added;
  });
}
