import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The entry file of a package that users install only if they need it. */
export function findOptionalPackage(name: string): string | undefined {
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      return createRequire(from).resolve(name);
    } catch {
      // A wagersim that is installed globally finds the project's own copy next.
    }
  }
  return undefined;
}
