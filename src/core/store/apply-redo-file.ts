import { existsSync, readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import type Sqlite from 'libsql';
import { messageOf } from '../errors.js';
import type { SqlValue } from './database.js';

type Write = [text: string, values: SqlValue[]];

const HEADER_BYTES = 8;

/**
 * Version 0.1.0 kept its latest writes in a `-redo` file, which a kill left behind. This commits them,
 * and changes the database's stamp in the same commit, so that they are never applied twice.
 */
export function applyRedoFile(connection: Sqlite.Database, path: string): void {
  if (!existsSync(path)) return;
  const header = connection.prepare('PRAGMA user_version').get([]) as { user_version: number };
  const writes = [...writesIn(readFileSync(path), header.user_version)];
  if (writes.length === 0) return;
  try {
    connection.transaction(() => {
      for (const [text, values] of writes) connection.prepare(text).run(values);
      connection.exec(`PRAGMA user_version = ${header.user_version ^ 1}`);
    })();
  } catch (cause) {
    throw new Error(
      `the writes in ${path} cannot be redone (${messageOf(cause)}). If another program has changed the database since a kill, move that file away, at the cost of those writes`,
      { cause },
    );
  }
}

/**
 * Each frame is a length, a checksum and a list of writes in JSON. The checksum starts from the stamp
 * of the last commit, so a torn frame, an old one and another database's all read as the end.
 */
function* writesIn(frames: Buffer, stamp: number): Generator<Write> {
  for (let rest = frames; rest.length > HEADER_BYTES;) {
    const end = HEADER_BYTES + rest.readUInt32LE();
    const frame = rest.subarray(HEADER_BYTES, end);
    if (frame.length === 0 || crc32(frame, stamp) !== rest.readUInt32LE(4)) return;
    yield* JSON.parse(frame.toString()) as Write[];
    rest = rest.subarray(end);
  }
}
