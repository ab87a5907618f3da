import type { Play } from './play.js';

/** Journals that the provider made no call for `what`, and gives the fields of a result that say so. */
export async function notSent(
  { scope, origin }: Pick<Play, 'scope' | 'origin'>,
  { what, ...about }: { provider: string; playerId: string; what: string },
  reason: string,
) {
  const label = `Nothing is sent for ${what}. ${reason}`;
  await scope.note({ ...about, label, origin, checks: [] });
  return { sent: false, reason };
}
