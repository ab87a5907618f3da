import { parseArgs } from 'node:util';
import { defects } from '../src/wallet/defects/index.js';
import { variations } from '../src/wallet/variations/index.js';
import { huntDefect, type Hunt } from './explore-defects.js';
import { soak } from './explore-soak.js';

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    soak: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
    runs: { type: 'string' },
  },
});
const seed = Number(values.seed);
const runs = values.runs === undefined ? undefined : Number(values.runs);

function chosen(all: string[]): string[] {
  const stranger = names.find((name) => !all.includes(name));
  if (stranger !== undefined) throw new Error(`"${stranger}" is not one of: ${all.join(', ')}.`);
  return names.length > 0 ? names : all;
}

function median(numbers: number[]): number {
  const sorted = numbers.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

function printRow(name: string, first: number | string, second: number | string, rest: string) {
  console.log(
    `${name.padEnd(26)}${String(first).padStart(6)}${String(second).padStart(9)}  ${rest}`,
  );
}

async function printDefects(): Promise<boolean> {
  const all = chosen(defects.map(({ name }) => name));
  const found: Hunt[] = [];
  printRow('defect', 'runs', 'steps', 'rule');
  for (const defect of all) {
    const hunt = await huntDefect(defect, seed, runs);
    if (hunt) found.push(hunt);
    printRow(defect, hunt?.run ?? '-', hunt?.steps ?? '-', hunt?.rule ?? 'not found');
  }
  const share = found.length / all.length;
  const steps = median(found.map((hunt) => hunt.steps));
  console.log(`\nFound ${found.length} of ${all.length} (${(share * 100).toFixed(1)}%).`);
  console.log(`Medians: ${median(found.map(({ run }) => run))} runs, ${steps} steps saved.`);
  return share >= 0.9 && steps <= 4;
}

async function printSoak(): Promise<boolean> {
  let isClean = true;
  printRow('wallet', 'runs', 'skipped', 'findings');
  for (const name of chosen(['reference', ...variations.map((variation) => variation.name)])) {
    const variation = name === 'reference' ? undefined : name;
    const report = await soak({ variation, seed, runs: runs ?? (variation ? 1000 : 10_000) });
    const { played, skipped, calls } = report.runs;
    printRow(name, played, skipped, `${report.scenarios.length} in ${calls} calls`);
    for (const { file, findings } of report.scenarios)
      console.log(`  ${file}: ${findings[0]?.message ?? ''}`);
    isClean &&= report.scenarios.length === 0;
  }
  return isClean;
}

process.exitCode = (await (values.soak ? printSoak() : printDefects())) ? 0 : 1;
