import { accessSync, constants, existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../core/errors.js';
import { isFolder, makeFolder } from '../core/make-folder.js';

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
    makeFolder(dirname(path));
    if (isFolder(path)) throw new Error('it is a folder');
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  });
  return (content) => attempt(() => writeFileSync(path, content));
}
