import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { onTestFinished, vi } from 'vitest';
import { packagePath } from '../../src/core/package-path.js';

const CLI = packagePath('dist/cli.js');
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

let runs = 0;
let isRunning = false;

/** A command has the process's folder and console to itself, so only one can run here. */
export const canRunHere = () => !isRunning;

/** Runs the built command in this process, which saves it loading and compiling its code again. */
export async function runCliHere(args: string[], cwd: string) {
  const before = { argv: process.argv, cwd: process.cwd() };
  const listeners = () => [
    ...SIGNALS.flatMap((event) => listenersOf(process, event)),
    ...listenersOf(process.stdout, 'error'),
  ];
  const earlier = listeners().map(({ listener }) => listener);
  const added = () => listeners().filter(({ listener }) => !earlier.includes(listener));
  let output = '';
  const write = (text) => Boolean((output += String(text)));
  const print = (...parts) => void write(`${format(...parts)}\n`);

  process.chdir(cwd);
  process.argv = [process.execPath, CLI, ...args];
  isRunning = true;
  const spies = [
    vi.spyOn(console, 'log').mockImplementation(print),
    vi.spyOn(console, 'error').mockImplementation(print),
    vi.spyOn(process.stdout, 'write').mockImplementation(write),
    vi.spyOn(process.stderr, 'write').mockImplementation(write),
  ];
  // Under a new URL the entry point runs again, and what it imports stays loaded.
  const running = import(/* @vite-ignore */ `${pathToFileURL(CLI).href}?run=${++runs}`);
  let hasEnded = false;
  // A command that outlives its test would keep the folder and the console from the next ones.
  onTestFinished(async () => {
    if (hasEnded) return;
    for (const { event, listener } of added()) if (event === 'SIGINT') listener();
    await running;
  });
  try {
    await running;
    return { status: process.exitCode ?? 0, output };
  } finally {
    for (const spy of spies) spy.mockRestore();
    for (const { emitter, event, listener } of added()) emitter.off(event, listener);
    hasEnded = true;
    process.exitCode = undefined;
    process.argv = before.argv;
    process.chdir(before.cwd);
    isRunning = false;
  }
}

function listenersOf(emitter, event: string) {
  return emitter.listeners(event).map((listener) => ({ emitter, event, listener }));
}
