import { parseArgs } from 'node:util';
import { defects } from '../src/wallet/defects/index.js';
import { measure, type Share } from './problems/measure.js';
import { drawSets } from './problems/score.js';

const SET_SIZE = 5;

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    sets: { type: 'string', default: '100' },
    provider: { type: 'string' },
    // Plays alone only the defects that the sets hold.
    sample: { type: 'boolean' },
  },
});
const { provider, sample } = values;
const seed = Number(values.seed);
const names = defects.flatMap(({ name, providers }) =>
  provider === undefined || providers.includes(provider) ? name : [],
);
if (names.length === 0) throw new Error(`No defect reaches a provider called ${provider ?? ''}.`);

function print(label: string, [part, whole]: Share): number {
  console.log(`${label}: ${part} of ${whole} (${((100 * part) / (whole || 1)).toFixed(1)}%)`);
  return part / whole;
}

const { clear, shown, spurious } = await measure({
  seed,
  provider,
  alone: sample ? [] : names,
  sets: drawSets(names, Number(values.sets), SET_SIZE, seed),
  onMiss: console.log,
});
const targetsMet = [
  print('Defects that alone give one problem for each provider', clear) >= 0.9,
  print('Defects in sets of five with a problem of their own', shown) >= 0.95,
  print('Problems with no defect behind them', spurious) <= 0.05,
];
process.exitCode = targetsMet.every(Boolean) ? 0 : 1;
