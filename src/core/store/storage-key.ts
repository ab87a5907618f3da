import { createHash } from 'node:crypto';

const PLAIN = /^[ -~]{0,200}$/;

/** Any text as an index key: PostgreSQL refuses NUL characters and very long keys. */
export function storageKey(text: string): string {
  return PLAIN.test(text) ? text : `§${createHash('sha256').update(text, 'utf16le').digest('hex')}`;
}
