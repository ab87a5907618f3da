import { accessSync, constants, existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../core/errors.js';

/** Checks before the run that a report can be written, and gives what writes it afterwards. */
export function reportFile(path: string | undefined): ((content: string) => void) | undefined {
  if (path === undefined) return undefined;
  const attempt = (work: () => void) => {
    try {
      work();
    } catch (error) {
      throw new InputError(`Cannot write the report ${path}: ${messageOf(error)}.`);
    }
  };
  attempt(() => {
    mkdirSync(dirname(path), { recursive: true });
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error('it is a folder');
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  });
  return (content) => attempt(() => writeFileSync(path, content));
}
