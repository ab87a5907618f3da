import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, messageOf } from '../core/errors.js';
import { reportFile } from './report-file.js';

const FORMATS = ['json', 'junit', 'html'] as const;
const NOT_ENDED = 'The run has not ended: it is under way, or it was killed.';

type Format = (typeof FORMATS)[number];
type Paths = Partial<Record<Format | 'baseline', string>>;

/** How each report of a run is written. Only those that were asked for are made. */
export type Reports = Partial<Record<Format, () => string>>;

/**
 * Has `play` write the report files. However it ends, none is left to speak for an earlier run:
 * until it writes them, and if it throws, they hold what `unfinished` makes of the cause.
 */
export async function withReports<Result>(
  paths: Paths,
  unfinished: (cause: string) => Reports,
  play: (write: (reports: Reports) => void) => Promise<Result>,
): Promise<Result> {
  const files: { format: Format; path: string; write: (content: string) => void }[] = [];
  const problems: unknown[] = [];
  for (const format of FORMATS) {
    const path = paths[format];
    if (path === undefined) continue;
    try {
      refuseTwin(paths, format, path);
      files.push({ format, path, write: reportFile(path) });
    } catch (error) {
      problems.push(error);
    }
  }
  const write = (reports: Reports, to = files) => {
    for (const file of to) file.write(reports[file.format]?.() ?? '');
  };
  try {
    if (problems.length > 0) throw problems[0];
    write(
      unfinished(NOT_ENDED),
      files.filter(({ path }) => !isStream(path)),
    );
    return await play(write);
  } catch (error) {
    write(unfinished(messageOf(error)));
    throw error;
  }
}

function refuseTwin(paths: Paths, format: Format, path: string): void {
  const twin = (['baseline', ...FORMATS] as const).find(
    (flag) => paths[flag] !== undefined && resolve(paths[flag]) === resolve(path),
  );
  if (twin === format || isStream(path)) return;
  throw new InputError(
    `--${twin ?? ''} and --${format} both name ${path}. Give each its own file.`,
  );
}

/** Such as /dev/stdout, where a second report follows the first and does not replace it. */
function isStream(path: string): boolean {
  return existsSync(path) && !statSync(path).isFile();
}
