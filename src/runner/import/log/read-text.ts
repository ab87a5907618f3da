import { pipeline, Readable } from 'node:stream';
import { constants, createGunzip } from 'node:zlib';
import { InputError, messageOf } from '../../../core/errors.js';
import { encodingOf } from '../../../core/input/read-text-file.js';

const ZIP = Buffer.from('PK\x03\x04');

/** The text of a log, piece by piece. It may be gzipped, and in UTF-8 or UTF-16. */
export async function* readText(bytes: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const [magic, packed] = await peek(bytes, 4, (pieces) => Buffer.concat(pieces));
  if (magic.subarray(0, 4).equals(ZIP)) throw new InputError('It is a zip archive. Unpack it.');
  const isGzip = magic[0] === 0x1f && magic[1] === 0x8b;
  const [head, plain] = await peek(isGzip ? gunzip(packed) : packed, 2, (pieces) =>
    Buffer.concat(pieces),
  );
  // Bytes of another code page are in text that no scenario keeps, so they need not be fatal.
  const decoder = new TextDecoder(encodingOf(head));
  for await (const piece of plain) yield decoder.decode(piece, { stream: true });
}

async function* gunzip(packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    // An archive that is cut off gives what it has.
    const unpacker = createGunzip({ finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 65_536 });
    yield* pipeline(Readable.from(packed, { highWaterMark: 1 }), unpacker, () => undefined);
  } catch (error) {
    throw new InputError(`It is a damaged gzip file: ${messageOf(error)}.`);
  }
}

/** Gives at least `length` of the start, if there is that much, and then the whole again. */
export async function peek<Piece extends { length: number }>(
  source: AsyncIterable<Piece>,
  length: number,
  join: (pieces: Piece[]) => Piece,
): Promise<[Piece, AsyncIterable<Piece>]> {
  const iterator = source[Symbol.asyncIterator]();
  const taken: Piece[] = [];
  for (let seen = 0; seen < length;) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(next.value);
    seen += next.value.length;
  }
  const head = join(taken);
  async function* whole() {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}
