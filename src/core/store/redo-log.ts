import {
  closeSync,
  constants,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writevSync,
} from 'node:fs';
import { crc32 } from 'node:zlib';
import type { SqlValue } from './database.js';

export type Write = [text: string, values: SqlValue[]];

const HEADER_BYTES = 8;

/**
 * The writes that have been acknowledged since SQLite's last commit. Each frame is a length, a
 * checksum and a batch of writes in JSON. The checksum starts from the stamp of that commit, so a torn
 * frame, an old one and one of another database all read as the end of the log.
 */
export class RedoLog {
  bytes = 0;
  private readonly file: number;

  constructor(
    readonly path: string,
    private stamp: number,
  ) {
    this.file = openSync(path, constants.O_RDWR | constants.O_CREAT, 0o600);
    for (const batch of this.batchesIn(readFileSync(this.file))) {
      this.bytes += HEADER_BYTES + batch.length;
    }
  }

  append(writes: Write[]): void {
    // Not v8.serialize, which keeps its input alive and so doubles the work of the garbage collector.
    const batch = Buffer.from(JSON.stringify(writes));
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeUInt32LE(batch.length);
    header.writeUInt32LE(crc32(batch, this.stamp), 4);
    const written = writevSync(this.file, [header, batch], this.bytes);
    if (written < HEADER_BYTES + batch.length) throw new Error(`${this.path} has no room to grow.`);
    this.bytes += written;
  }

  read(): Write[] {
    if (this.bytes === 0) return [];
    const frames = Buffer.alloc(this.bytes);
    readSync(this.file, frames, { position: 0 });
    return [...this.batchesIn(frames)].flatMap((batch) => JSON.parse(batch.toString()) as Write[]);
  }

  /** Empties the log, now that a commit with this stamp holds all that was in it. */
  restart(stamp: number): void {
    this.stamp = stamp;
    this.bytes = 0;
  }

  close(): void {
    closeSync(this.file);
    if (this.bytes === 0) rmSync(this.path, { force: true });
  }

  private *batchesIn(frames: Buffer): Generator<Buffer> {
    for (let rest = frames; rest.length > HEADER_BYTES;) {
      const end = HEADER_BYTES + rest.readUInt32LE();
      const batch = rest.subarray(HEADER_BYTES, end);
      if (batch.length === 0 || crc32(batch, this.stamp) !== rest.readUInt32LE(4)) return;
      yield batch;
      rest = rest.subarray(end);
    }
  }
}
