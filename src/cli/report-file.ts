import { accessSync, constants, existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../core/errors.js';
import { isFolder, makeFolder } from '../core/make-folder.js';

/** Checks before the run that a report can be written, and gives what writes it afterwards. */
export function reportFile(path: string): (content: string) => void {
  const attempt = (work: () => void) => {
    try {
      work();
    } catch (error) {
      throw new InputError(`Cannot write the report ${path}: ${messageOf(error)}.`);
    }
  };
  attempt(() => {
    if (isFolder(path) || /[/\\]\.{0,2}$/.test(path)) {
      throw new Error('it is a folder. Name a file');
    }
    let nearest = dirname(path);
    while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    if (!isFolder(nearest)) throw new Error(`${nearest} is a file, not a folder`);
    makeFolder(dirname(path));
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  });
  return (content) => attempt(() => writeFileSync(path, content));
}
