import { existsSync, readFileSync } from 'node:fs';
import type { Outline } from '../../core/input/outline.js';
import { packagePath } from '../../core/package-path.js';

/** The build writes each shipped text here with its outline, since reading YAML is slow. */
export const READ_AHEAD_FILE = packagePath('dist/shipped-scenarios.json');

let outlines: Map<string, Outline> | undefined;

/** Looked up by the text, so that a file which has changed since the build is read anew. */
export function outlineReadAhead(text: string): Outline | undefined {
  outlines ??= new Map(
    existsSync(READ_AHEAD_FILE)
      ? (JSON.parse(readFileSync(READ_AHEAD_FILE, 'utf8')) as [string, Outline][])
      : [],
  );
  return outlines.get(text);
}
