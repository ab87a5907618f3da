import { parseArgs } from 'node:util';
import type { Problem } from '../src/runner/problems/problem.js';
import { defects } from '../src/wallet/defects/index.js';
import { forEach } from './for-each.js';
import { playDefects } from './problems/play-defects.js';
import { drawSets, givesOneEach, scoreSet, signsOf, type Signs } from './problems/score.js';

const SET_SIZE = 5;
// Part of a run is waiting, for a webhook that never comes.
const RUNS_AT_ONCE = 2;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, sets: { type: 'string', default: '100' } },
});
const seed = Number(values.seed);
const names = positionals.length > 0 ? positionals : defects.map(({ name }) => name);

function share(label: string, part: number, whole: number): number {
  console.log(`${label}: ${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`);
  return part / whole;
}

const describe = ({ provider, title }: Problem) => `    ${provider}: ${title}`;

const signs = new Map<string, Signs>();
let clear = 0;
await forEach(names, RUNS_AT_ONCE, async (defect) => {
  const report = await playDefects([defect], seed);
  signs.set(defect, signsOf(report));
  if (givesOneEach(defect, report.problems)) clear++;
  else console.log([`${defect} alone gives:`, ...report.problems.map(describe)].join('\n'));
});
let isMet =
  share('Defects that alone give one problem for each provider', clear, names.length) >= 0.9;

const sets = names.length < SET_SIZE ? [] : drawSets(names, Number(values.sets), SET_SIZE, seed);
const totals = { hidden: 0, problems: 0, spurious: 0 };
await forEach(sets, RUNS_AT_ONCE, async (set) => {
  const { problems } = await playDefects(set, seed);
  const { hidden, spurious } = scoreSet(
    new Map(set.map((name) => [name, signs.get(name) ?? new Set()])),
    problems,
  );
  totals.hidden += hidden.length;
  totals.problems += problems.length;
  totals.spurious += spurious.length;
  if (hidden.length > 0) console.log(`${set.join(' + ')} hides ${hidden.join(', ')}`);
  if (spurious.length > 0) {
    console.log(
      [`${set.join(' + ')} gives, with no defect behind it:`, ...spurious.map(describe)].join('\n'),
    );
  }
});
if (sets.length > 0) {
  const drawn = sets.length * SET_SIZE;
  const shown = share(
    'Defects in sets of five with a problem of their own',
    drawn - totals.hidden,
    drawn,
  );
  const spurious = share('Problems with no defect behind them', totals.spurious, totals.problems);
  isMet &&= shown >= 0.95 && spurious <= 0.05;
}
process.exitCode = isMet ? 0 : 1;
