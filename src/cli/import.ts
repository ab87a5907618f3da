import { createReadStream, existsSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { providers as known } from '../../simulators/index.js';
import { InputError, messageOf } from '../core/errors.js';
import { makeFolder } from '../core/make-folder.js';
import { namedProviders } from '../core/provider/named-providers.js';
import { printable } from '../report/printable.js';
import { importLog, type Imported } from '../runner/import/import-log.js';
import { EXIT, type ExitStatus } from './exit-status.js';

const PROGRESS_EVERY_MS = process.stderr.isTTY ? 250 : 2000;
const MB = 1_000_000;

interface Options {
  provider: string[];
  out: string;
  player?: string;
  force?: boolean;
}

export default async function importCommand(options: Options, log: string): Promise<ExitStatus> {
  const { provider: names, out, player, force } = options;
  const providers = names.flatMap((name) => namedProviders(known, [name]));
  const stats = log === '-' ? undefined : statsOf(log);
  checkOut(out, stats, force);

  const bytes = withProgress(stats ? createReadStream(log) : process.stdin, stats?.size);
  const imported = await importLog(bytes, { providers, known, player }).catch((error: unknown) => {
    const isOfFile = error instanceof InputError || (error instanceof Error && 'syscall' in error);
    throw isOfFile ? new InputError(`Cannot read ${log}. ${messageOf(error)}`) : error;
  });
  if (imported.scenario === undefined) {
    const whose = `${names.join(' or ')}${player === undefined ? '' : ` for the player ${player}`}`;
    console.error(printable(`${log} has no callback of ${whose}, so no file was written.`));
    console.error([...tallyLines(imported), ADVICE].join('\n'));
    return EXIT.noRun;
  }
  try {
    makeFolder(dirname(out));
    writeFileSync(out, imported.scenario);
  } catch (error) {
    throw new InputError(`Cannot write ${out}: ${messageOf(error)}.`);
  }
  console.log([...tallyLines(imported), ...cautions(imported)].join('\n'));
  console.log(printable(`Wrote ${out}. Play it with \`wagersim run\`.`));
  return EXIT.nothingFailed;
}

const ADVICE =
  'A callback is found by its body, as JSON or a form within one line, or in a HAR file. Check --provider and --player.';

function statsOf(log: string): Stats {
  const stats = existsSync(log) ? statSync(log) : undefined;
  if (stats && !stats.isDirectory()) return stats;
  throw new InputError(
    `Cannot read ${log}: ${stats ? 'it is a folder' : 'there is no such file'}.`,
  );
}

/** Before the log is read, which may take minutes. */
function checkOut(out: string, log: Stats | undefined, force = false): void {
  const there = existsSync(out) ? statSync(out) : undefined;
  if (!there) return;
  if (there.isDirectory()) throw new InputError(`${out} is a folder. Give --out a file's name.`);
  if (there.ino === log?.ino && there.dev === log.dev) {
    throw new InputError(`${out} is the log itself. Give --out another name.`);
  }
  if (!force && there.isFile() && there.size > 0) {
    throw new InputError(
      `${out} is there already. Name another file, or add --force to replace it.`,
    );
  }
}

async function* withProgress(bytes: AsyncIterable<Buffer>, size = 0): AsyncGenerator<Buffer> {
  const { isTTY } = process.stderr;
  let read = 0;
  let shownAtMs = Date.now();
  for await (const piece of bytes) {
    read += piece.length;
    if (Date.now() - shownAtMs >= PROGRESS_EVERY_MS) {
      shownAtMs = Date.now();
      const share =
        size > 0 ? ` of ${Math.round(size / MB)} (${Math.floor((read * 100) / size)}%)` : '';
      process.stderr.write(`Read ${Math.round(read / MB)} MB${share}${isTTY ? '\r' : '\n'}`);
    }
    yield piece;
  }
  if (isTTY) process.stderr.clearLine(0);
}

function tallyLines({ unit, records, used, leftOut }: Imported): string[] {
  const figure = (count: number) => count.toLocaleString('en-GB');
  const units = records === 1 ? unit : { line: 'lines', entry: 'entries' }[unit];
  const width = figure(leftOut[0]?.count ?? 0).length;
  return [
    `Used ${figure(used)} of ${figure(records)} ${units}.${leftOut.length > 0 ? ' Left out:' : ''}`,
    ...leftOut.map(
      ({ reason, count, first }) =>
        `  ${figure(count).padStart(width)}  ${reason} (${count > 1 ? 'first at ' : ''}${unit} ${first})`,
    ),
  ];
}

function cautions({ players, mayBeCutOff }: Imported): string[] {
  return [
    ...(players > 1 ? [`The scenario has ${players} players. --player ID picks one.`] : []),
    ...(mayBeCutOff ? ['The last line has no line end, and may be cut off. Check its step.'] : []),
  ];
}
