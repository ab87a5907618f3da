// Kills `serve` under traffic, again and again, and looks for anything acknowledged that was lost or doubled.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { wholeNumber } from '../src/cli/options.js';
import { killRepeatedly } from './kill/kill-repeatedly.js';
import { queryOnce, withSchema } from './speed/postgres.js';
import { folderWith } from './speed/processes.js';

const databases = {
  sqlite(kills: number) {
    const file = join(folderWith(), 'wagersim.db');
    // SQLite's own shell, with no code of ours. It only reads, so the next start still meets what the kill left.
    return killRepeatedly(kills, file, (text) => {
      const json = execFileSync('sqlite3', ['-readonly', '-json', file, text], {
        maxBuffer: 2 ** 30,
      });
      return Promise.resolve(JSON.parse(json.toString() || '[]') as never[]);
    });
  },
  postgres: (kills: number) =>
    withSchema((url) => killRepeatedly(kills, url, (text) => queryOnce(url, text))),
};

const { kills, db } = new Command('npm run bench:kill --')
  .option('--kills <n>', 'how many, on each database', wholeNumber(1, 10_000), 200)
  .addOption(new Option('--db <kind>', 'only this one').choices(Object.keys(databases)))
  .parse()
  .opts<{ kills: number; db?: string }>();

console.log(
  '| Database | Kills | Events acknowledged | Events cut off | Wins acknowledged | Lost | Doubled | Time |',
);
console.log('|---|---|---|---|---|---|---|---|');
for (const [name, measure] of Object.entries(databases)) {
  if (db !== undefined && db !== name) continue;
  const startedAtMs = performance.now();
  const { events, cutOff, wins, lost, doubled } = await measure(kills);
  const time = `${Math.round((performance.now() - startedAtMs) / 1000)} s`;
  console.log(
    `| ${[name, kills, events, cutOff, wins, lost.size, doubled.size, time].join(' | ')} |`,
  );
  for (const what of lost) console.error(`Lost: ${what}`);
  for (const what of doubled) console.error(`Doubled: ${what}`);
  if (lost.size + doubled.size > 0) process.exitCode = 1;
}
