import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readTextFile } from '../../core/input/read-text-file.js';
import { packagePath } from '../../core/package-path.js';
import type { Scenario } from './scenario.js';

const FOLDER = 'scenarios';

let files: string[] | undefined;
let texts: Set<string> | undefined;

/** Known by its text, since it may have been named by a path, or sent to a service. */
export function isShipped({ text: { shipped, text } }: Scenario): boolean {
  return shipped === true || (texts ??= new Set(shippedFiles().map(readShipped))).has(text);
}

export function shippedFiles(): string[] {
  return (files ??= filesIn(packagePath(FOLDER)).map((file) => join(FOLDER, file)));
}

export function readShipped(file: string): string {
  return readTextFile(packagePath(file));
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ya?ml|json)$/i.test(file) && !basename(file).startsWith('.'))
    .sort();
}
