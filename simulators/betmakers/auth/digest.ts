import { createHash } from 'node:crypto';

/** A name for a token that does not give it away. */
export function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
