import type { Play } from '../../src/core/index.js';
import { events, type IngestedEvent } from './state.js';

/** Of a player's events, or of a bonus's webhooks. */
export const MOST_READ = 1000;

/** Newest first, from any scope. */
export function latestEvents({ scope, player }: Play, limit = MOST_READ): Promise<IngestedEvent[]> {
  const listing = { group: player.id, newestFirst: true, limit };
  return scope.transact((tx) => tx.records.list(events, listing));
}
