import { randomUUID } from 'node:crypto';
import type { Play } from './play.js';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** An id that nobody has, in the form of the real ones, so that it gets as far as the lookup. */
export function unknownPlayerId({ scope, player }: Play): string {
  const configured = scope.sandbox.settings.unknownPlayerId;
  if (configured !== undefined) return configured;
  // Within a signed 32-bit column.
  if (/^\d+$/.test(player.id)) return '2147483646';
  if (UUID.test(player.id)) return randomUUID();
  const digits = randomUUID().replaceAll('-', '');
  return /^[0-9a-f]{16,32}$/.test(player.id)
    ? digits.slice(0, player.id.length)
    : `nobody_${digits.slice(0, 8)}`;
}
