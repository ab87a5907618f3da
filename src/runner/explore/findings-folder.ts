import { accessSync, constants, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../../core/errors.js';
import { isFolder, makeFolder } from '../../core/make-folder.js';

const MOST_NAMESAKES = 1000;

/** Saves a scenario under `name`, or a numbered name if that is taken, and says which. */
export type Save = (
  name: string,
  textFor: (name: string) => string,
) => { name: string; file: string };

/** Checks before the run that the folder can be written. It is made only when there is a finding. */
export function findingsFolder(folder: string): Save {
  const attempt = <Result>(work: () => Result) => {
    try {
      return work();
    } catch (error) {
      throw new InputError(
        `Cannot save scenarios in ${folder}: ${messageOf(error)}. Name another folder with --out.`,
      );
    }
  };
  attempt(() => {
    let nearest = resolve(folder);
    while (!existsSync(nearest)) nearest = dirname(nearest);
    if (!isFolder(nearest)) throw new Error(`${nearest} is a file`);
    accessSync(nearest, constants.W_OK);
  });

  return (wanted, textFor) =>
    attempt(() => {
      makeFolder(folder);
      for (let number = 1; number <= MOST_NAMESAKES; number++) {
        const name = number === 1 ? wanted : `${wanted}-${number}`;
        const [file, text] = [join(folder, `${name}.yaml`), textFor(name)];
        if (!existsSync(file)) writeFileSync(file, text, { flag: 'wx' });
        if (statSync(file).isFile() && readFileSync(file, 'utf8') === text) return { name, file };
      }
      throw new Error(`it has ${MOST_NAMESAKES} files named after ${wanted}`);
    });
}
