import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file lies at one depth in the source, and at another in the build.
let root = dirname(fileURLToPath(import.meta.url));
while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);

/** The absolute path of something that ships in the package. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}
