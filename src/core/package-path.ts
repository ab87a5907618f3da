import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file lies at one depth in the source, and at another in the build.
let root = dirname(fileURLToPath(import.meta.url));
while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);

/** The absolute path of something that ships in the package. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}

/** How to name a shipped file to a user: from the working folder if it lies within, or in full. */
export function shownPath(file: string): string {
  const near = relative('.', packagePath(file));
  return near.startsWith('..') || isAbsolute(near) ? packagePath(file) : near;
}
