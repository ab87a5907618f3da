import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { messageOf } from '../errors.js';
import type { Failure } from './exchange.js';

export const LARGEST_REPLY_BYTES = 1024 * 1024;
export const TOO_LARGE: Failure = {
  kind: 'too-large',
  message: 'the reply went on for more than 1 MiB',
};

const MOST_CODINGS = 3;
const limit = { maxOutputLength: LARGEST_REPLY_BYTES };
const gunzip = (bytes: Buffer) => gunzipSync(bytes, limit);
const hasZlibHeader = ([first = 0, second = 0]: Buffer) =>
  first % 16 === 8 && (first * 256 + second) % 31 === 0;

const decoders = new Map<string, (bytes: Buffer) => Buffer>([
  ['gzip', gunzip],
  ['x-gzip', gunzip],
  // Some servers leave out the zlib wrapper, and clients accept that.
  ['deflate', (bytes) => (hasZlibHeader(bytes) ? inflateSync : inflateRawSync)(bytes, limit)],
  ['br', (bytes) => brotliDecompressSync(bytes, limit)],
]);

/** Undoes a reply's `Content-Encoding`. A coding that is not known is passed over, as browsers do. */
export function decodeBody(bytes: Buffer, contentEncoding: string | undefined): Buffer | Failure {
  if (contentEncoding === undefined || bytes.length === 0) return bytes;
  const codings = contentEncoding.toLowerCase().split(',').slice(-MOST_CODINGS);
  try {
    return codings.reduceRight(
      (body, coding) => decoders.get(coding.trim())?.(body) ?? body,
      bytes,
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return TOO_LARGE;
    const message = `the reply is marked as ${contentEncoding}, but cannot be decoded (${messageOf(error)})`;
    return { kind: 'broken', message };
  }
}
