// Measures wagersim beside Prism's mock and a bare server. `npm run bench -- start events` runs a part.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { scenarioLength, startTimes } from './speed/durations.js';
import { HEADING, rowText, type Row } from './speed/figures.js';
import { growth } from './speed/growth.js';
import {
  catalogueRate,
  eventRate,
  loadRate,
  postgresRate,
  sandboxRate,
} from './speed/throughput.js';

const parts: Record<string, () => Promise<Row[]>> = {
  events: eventRate,
  postgres: postgresRate,
  catalogue: catalogueRate,
  start: startTimes,
  load: loadRate,
  growth,
  steps: scenarioLength,
  sandboxes: sandboxRate,
};

const named = process.argv.slice(2);
if (named.some((name) => !(name in parts))) {
  console.error(`Name any of: ${Object.keys(parts).join(', ')}.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${availableParallelism()} × ${cpus()[0]?.model ?? 'CPU'}, ${memory}, Node ${process.version}\n`,
);
console.log(HEADING);
for (const [name, measure] of Object.entries(parts)) {
  if (named.length > 0 && !named.includes(name)) continue;
  for (const row of await measure()) console.log(rowText(row));
}
