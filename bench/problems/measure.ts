import { availableParallelism } from 'node:os';
import type { Problem } from '../../src/runner/problems/problem.js';
import { workThrough } from '../../src/runner/work-through.js';
import { startPlayers } from './players.js';
import { givesOneEach, scoreSet, type Signs } from './score.js';

// Part of a run is waiting, for a webhook that never comes.
const RUNS_AT_ONCE = availableParallelism() + 1;

export interface Plan {
  seed: number;
  /** The only provider to play. */
  provider?: string;
  /** Each is played by itself, as is each defect of the sets. */
  alone: string[];
  sets: string[][];
  onMiss?: (text: string) => void;
}

export type Share = [part: number, whole: number];

type Shares = Record<'clear' | 'shown' | 'spurious', Share>;

export function measure(plan: Plan): Promise<Shares> {
  const players = startPlayers(RUNS_AT_ONCE);
  return measureWith(players, plan).finally(players.close);
}

async function measureWith(
  players: ReturnType<typeof startPlayers>,
  { seed, provider, alone, sets, onMiss }: Plan,
): Promise<Shares> {
  const tell = (what: string, problems: Problem[]) =>
    onMiss?.(
      [what, ...problems.map((problem) => `    ${problem.provider}: ${problem.title}`)].join('\n'),
    );
  const names = [...new Set([...alone, ...sets.flat()])];
  const signs = new Map<string, Signs>();
  const counts = { clear: 0, hidden: 0, problems: 0, spurious: 0 };
  await workThrough(names, RUNS_AT_ONCE, async (defect) => {
    const report = await players.play([defect], seed, provider);
    signs.set(defect, report.signs);
    if (givesOneEach(defect, report.problems, provider)) counts.clear++;
    else tell(`${defect} alone gives:`, report.problems);
  });
  await workThrough(sets, RUNS_AT_ONCE, async (set) => {
    const { problems } = await players.play(set, seed, provider);
    const { hidden, spurious } = scoreSet(
      new Map(set.map((name) => [name, signs.get(name) ?? new Set()])),
      problems,
    );
    counts.hidden += hidden.length;
    counts.problems += problems.length;
    counts.spurious += spurious.length;
    if (hidden.length > 0) tell(`${set.join(' + ')} hides ${hidden.join(', ')}`, []);
    if (spurious.length > 0) tell(`${set.join(' + ')} gives, with no defect behind it:`, spurious);
  });
  const drawn = sets.flat().length;
  return {
    clear: [counts.clear, names.length],
    shown: [drawn - counts.hidden, drawn],
    spurious: [counts.spurious, counts.problems],
  };
}
