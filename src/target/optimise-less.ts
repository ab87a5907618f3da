import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  '--interrupt-budget=135000',
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=200',
];

/**
 * Makes V8's optimiser wait longer and inline less. A suite runs much code a few thousand times, and
 * compiling that takes a quarter of the CPU that it uses. Call it once the modules are loaded, as
 * Node's own load slowly under changed flags. Other versions of V8 lack the first flag, and complain.
 */
export function optimiseLess(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  for (const flag of FLAGS) setFlagsFromString(flag);
}
