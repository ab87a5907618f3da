import { Tokenizer, TokenParser } from '@streamparser/json';
import { peek } from './read-text.js';

export const LONGEST_LINE = 1024 * 1024;
const HEAD_LENGTH = 4096;

/** A line of a text log, or an entry of a JSON document. Both count from 1. */
export type LogRecord = { number: number } & (
  | { kind: 'line'; text: string; lacksLineEnd?: boolean }
  | { kind: 'entry'; value: unknown }
  | { kind: 'too-long' | 'broken' }
);

export type Unit = 'line' | 'entry';

/** How a JSON document begins, and where its entries then are. */
const DOCUMENTS: [start: RegExp, path: string][] = [
  [/^\s*\{\s*"log"\s*:\s*\{\s*"(version|creator|entries|pages|browser)"/, '$.log.entries.*'],
  [/^\s*\{\s*"items"\s*:\s*\[/, '$.items.*'],
  [/^\s*\[\s*\{\s*"/, '$.*'],
  [/^\s*\{[ \t]*[\r\n]/, '$'],
];

/** Hands over each record as it is read, and holds no more than one. */
export async function readRecords(
  source: AsyncIterable<string>,
  take: (record: LogRecord) => void,
): Promise<Unit> {
  const [head, text] = await peek(source, HEAD_LENGTH, (pieces) => pieces.join(''));
  const path = DOCUMENTS.find(([start]) => start.test(head))?.[1];
  await (path === undefined ? readLines(text, take) : readEntries(text, path, take));
  return path === undefined ? 'line' : 'entry';
}

async function readLines(text: AsyncIterable<string>, take: (record: LogRecord) => void) {
  let number = 0;
  let begun = '';
  let isTooLong = false;
  let endedInReturn = false;
  const finish = (line: string, lacksLineEnd: boolean) => {
    number++;
    if (isTooLong || line.length > LONGEST_LINE) take({ kind: 'too-long', number });
    else if (line.trim() !== '') take({ kind: 'line', number, text: line, lacksLineEnd });
    [begun, isTooLong] = ['', false];
  };
  for await (const piece of text) {
    if (piece === '') continue;
    const lines = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\r\n|\r\n?|\n/);
    endedInReturn = piece.endsWith('\r');
    const rest = lines.pop() ?? '';
    for (const line of lines) finish(begun + line, false);
    begun += rest;
    if (begun.length > LONGEST_LINE) [begun, isTooLong] = ['', true];
  }
  finish(begun, true);
}

class ExactTokenizer extends Tokenizer {
  /** Numbers stay text, so that no float touches an amount or a long id. */
  protected override parseNumber(digits: string): number {
    return digits as unknown as number;
  }
}

async function readEntries(
  text: AsyncIterable<string>,
  path: string,
  take: (record: LogRecord) => void,
) {
  let number = 0;
  const entries: unknown[] = [];
  const tokenizer = new ExactTokenizer({ stringBufferSize: 0 });
  const parser = new TokenParser({ paths: [path], keepStack: false, separator: '' });
  tokenizer.onToken = (token) => parser.write(token);
  parser.onValue = ({ value }) => entries.push(value);
  const parses = (work: () => void) => {
    let isSound = true;
    try {
      work();
    } catch {
      isSound = false;
    }
    for (const value of entries.splice(0)) take({ kind: 'entry', number: ++number, value });
    if (!isSound) take({ kind: 'broken', number: number + 1 });
    return isSound;
  };
  for await (const piece of text) if (!parses(() => tokenizer.write(piece))) return;
  parses(() => {
    tokenizer.end();
    parser.end();
  });
}
