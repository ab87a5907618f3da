import { randomUUID } from 'node:crypto';

/** A version 7 UUID. Such keys land side by side in an index, so that a commit writes fewer pages. */
export function timeOrderedUuid(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}
