import { readFileSync, statSync } from 'node:fs';
import { CST, Lexer } from 'yaml';
import { InputError, messageOf } from '../errors.js';

const LARGEST_FILE_BYTES = 1024 * 1024;

/** Reads a file that a person saved: UTF-8 or UTF-16, with or without a byte-order mark. A legacy
 * code page such as Windows-1252 will do if its odd bytes are only in comments, where they mean nothing. */
export function readTextFile(path: string): string {
  const bytes = readBounded(path);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    const offset = encodingOf(bytes) === 'utf-8' ? firstOddByteOutsideComments(text) : 0;
    if (offset === undefined) return text;
    const line = text.slice(0, offset).split('\n').length;
    throw new InputError(`${path}:${line}: the text is not UTF-8 or UTF-16. Save it as UTF-8.`);
  }
}

function firstOddByteOutsideComments(text: string): number | undefined {
  let offset = 0;
  let inScalar = false;
  for (const lexeme of new Lexer().lex(text)) {
    const isMarker = [CST.DOCUMENT, CST.SCALAR, CST.FLOW_END].includes(lexeme);
    const index = lexeme.indexOf('\uFFFD');
    if (index >= 0 && (inScalar || !lexeme.startsWith('#'))) return offset + index;
    inScalar = lexeme === CST.SCALAR;
    if (!isMarker) offset += lexeme.length;
  }
  return undefined;
}

function readBounded(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > LARGEST_FILE_BYTES) throw new Error('it is larger than 1 MiB');
    return readFileSync(path);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InputError(
      `Cannot read ${path}: ${missing ? 'there is no such file' : messageOf(error)}.`,
    );
  }
}

export function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
