import { randomUUID } from 'node:crypto';
import { randomHex } from '../random-hex.js';
import type { Play } from './play.js';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** An id that nobody has, in the form of the real ones, so that it gets as far as the lookup. */
export function unknownPlayerId({ scope, player }: Play): string {
  return scope.sandbox.settings.unknownPlayerId ?? unknownIdLike(player.id);
}

export function unknownIdLike(id: string): string {
  // Within a signed 32-bit column.
  if (/^\d+$/.test(id)) return '2147483646';
  if (UUID.test(id)) return randomUUID();
  const digits = randomHex(16);
  return /^[0-9a-f]{16,32}$/.test(id) ? digits.slice(0, id.length) : `nobody_${digits.slice(0, 8)}`;
}
