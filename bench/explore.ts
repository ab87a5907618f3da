import { parseArgs } from 'node:util';
import { interruption } from '../src/cli/interruption.js';
import { defects } from '../src/wallet/defects/index.js';
import { variations } from '../src/wallet/variations/index.js';
import { huntDefect, type Hunt } from './explore/hunt-defect.js';
import { soak } from './explore/soak.js';
import { median } from './median.js';

// Some hunts mostly wait, for a slow reply or a webhook that never comes.
const HUNTS_AT_ONCE = 3;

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

function printRow(name: string, first: number | string, second: number | string, rest: string) {
  console.log(
    `${name.padEnd(26)}${String(first).padStart(6)}${String(second).padStart(9)}  ${rest}`,
  );
}

async function printDefects(): Promise<boolean> {
  const all = chosen(defects.map(({ name }) => name));
  const found: Hunt[] = [];
  printRow('defect', 'runs', 'steps', 'rule');
  const queue = [...all];
  const work = async () => {
    for (let defect = queue.shift(); defect !== undefined; defect = queue.shift()) {
      const hunt = await huntDefect(defect, seed, runs);
      if (hunt) found.push(hunt);
      printRow(defect, hunt?.run ?? '-', hunt?.steps ?? '-', hunt?.rule ?? 'not found');
    }
  };
  await Promise.all(Array.from({ length: HUNTS_AT_ONCE }, work));
  const share = found.length / all.length;
  const steps = median(found.map((hunt) => hunt.steps));
  console.log(`\nFound ${found.length} of ${all.length} (${(share * 100).toFixed(1)}%).`);
  console.log(`Medians: ${median(found.map(({ run }) => run))} runs, ${steps} steps saved.`);
  return share >= 0.9 && steps <= 4;
}

async function printSoak(): Promise<boolean> {
  const signal = interruption();
  let isClean = true;
  printRow('wallet', 'runs', 'skipped', 'findings');
  for (const name of chosen(['reference', ...variations.map((variation) => variation.name)])) {
    const variation = name === 'reference' ? undefined : name;
    const count = runs ?? (variation ? 1000 : 10_000);
    const report = await soak({ variation, seed, signal, runs: count });
    const { played, skipped, calls } = report.runs;
    printRow(name, played, skipped, `${report.scenarios.length} in ${calls} calls`);
    for (const { file, findings } of report.scenarios) {
      console.log(`  ${file}: ${findings[0]?.message ?? ''}`);
    }
    for (const { reason, count } of report.runs.skipReasons.slice(0, 5)) {
      console.log(`  ${count} skipped: ${reason}`);
    }
    if (signal.aborted) return false;
    isClean &&= report.scenarios.length === 0;
  }
  return isClean;
}

process.exitCode = (await (values.soak ? printSoak() : printDefects())) ? 0 : 1;
