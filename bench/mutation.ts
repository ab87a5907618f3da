// Plays the shipped suite against small changes to the reference wallet. See docs/mutation.md.
import { parseArgs } from 'node:util';
import { providers } from '../simulators/index.js';
import { selectScenarios } from '../src/runner/select-scenarios.js';
import { workThrough } from '../src/runner/work-through.js';
import { measureCoverage, scenariosFor } from './mutation/coverage.js';
import { bundleMutants, drawSample, type Mutant } from './mutation/mutants.js';
import { playMutant, type Verdict } from './mutation/play-mutant.js';

// Part of a run is waiting, for a webhook or for a bonus to expire.
const RUNS_AT_ONCE = 3;

const { values, positionals: ids } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    sample: { type: 'string', default: '120' },
    scenario: { type: 'string', multiple: true },
    uncovered: { type: 'boolean' },
  },
});

function wholeNumber(option: 'seed' | 'sample'): number {
  if (/^\d+$/.test(values[option])) return Number(values[option]);
  throw new Error(`--${option} takes a whole number, not "${values[option]}".`);
}

function named(id: string): Mutant {
  const mutant = mutants.find((one) => one.id === id);
  if (!mutant) throw new Error(`No mutant has the id ${id}. Its line may have changed.`);
  return mutant;
}

const brief = (text: string, length = 100) => text.replace(/\s+/g, ' ').slice(0, length);

function print({ id, file, line, original, replacement }: Mutant, verdict: Verdict): void {
  const { status, killer = 'the start', evidence } = verdict;
  console.log(
    `${status.padEnd(12)}${id} ${file}:${line}  ${brief(original)} → ${brief(replacement)}`,
  );
  if (evidence !== undefined) console.log(`${' '.repeat(12)}${killer}: ${brief(evidence, 160)}`);
}

const seed = wholeNumber('seed');
const size = wholeNumber('sample');
const mutants = await bundleMutants();
const sample = ids.length > 0 ? ids.map(named) : drawSample(mutants, size, seed);

const suite = selectScenarios(
  { providers, host: { providers } },
  { selectors: values.scenario },
).filter(({ tags }) => !tags.includes('restart'));
const played = await measureCoverage(suite, seed);
const coverage = played.filter(({ result }) => result.status === 'passed');
for (const { scenario, result } of played.filter((one) => !coverage.includes(one))) {
  const why = result.findings[0]?.message ?? result.reason ?? '';
  console.log(`Left out, as the correct wallet did not pass it: ${scenario.id}. ${why}`);
}
const uncovered = mutants.filter((mutant) => scenariosFor(mutant, coverage).length === 0);
console.log(
  `${coverage.length} scenarios execute ${mutants.length - uncovered.length} of ${mutants.length} mutants.`,
);
if (values.uncovered) for (const mutant of uncovered) print(mutant, { status: 'not covered' });

const counts = { killed: 0, survived: 0, 'not covered': 0, 'timed out': 0 };
// A scenario that has killed one mutant is likely to kill another.
const killers = new Set<string | undefined>();
await workThrough(sample, RUNS_AT_ONCE, async (mutant) => {
  const scenarios = scenariosFor(mutant, coverage).sort(
    (one, other) => Number(killers.has(other.id)) - Number(killers.has(one.id)),
  );
  const verdict = await playMutant(mutant, scenarios, seed);
  killers.add(verdict.killer);
  counts[verdict.status]++;
  print(mutant, verdict);
});

const tally = Object.entries(counts).map(([status, count]) => `${count} ${status}`);
console.log(`\nOf ${sample.length} mutants: ${tally.join(', ')}.`);
