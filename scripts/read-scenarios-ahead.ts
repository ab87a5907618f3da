import { writeFileSync } from 'node:fs';
import { READ_AHEAD_FILE } from '../src/runner/scenario/read-ahead.js';
import { scenarioSource } from '../src/runner/scenario/scenario-files.js';
import { readShipped, shippedFiles } from '../src/runner/scenario/shipped-files.js';

export function readScenariosAhead(): void {
  const outlines = shippedFiles().map((file) => {
    const text = readShipped(file);
    return [text, scenarioSource(file, text).outline];
  });
  writeFileSync(READ_AHEAD_FILE, JSON.stringify(outlines));
}
