import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Schemas } from './control-call.js';
import { readJournal } from './read-journal.js';

const MOST_CALLS = 10;
const LONGEST_BODY = 500;

/** In brief, the latest calls that a provider has made to the wallet for a player, oldest first. */
export async function callsSince(
  sandbox: Sandbox,
  sinceMs: number,
  provider: string,
  playerId: string,
): Promise<Schemas['ActionResult']['calls']> {
  const { entries } = await readJournal(sandbox, { provider, direction: 'outbound' });
  return (
    entries
      .filter((entry) => entry.startedAtMs >= sinceMs && entry.runId === undefined)
      // A request for a token is no player's.
      .filter((entry) => (entry.playerId ?? playerId) === playerId)
      .slice(0, MOST_CALLS)
      .reverse()
      .map(({ cursor, label, response, failure, faults, findings }) => ({
        cursor,
        label,
        status: response?.status,
        body: response?.body.slice(0, LONGEST_BODY),
        failure,
        faults,
        finding: failure === undefined ? findings[0]?.message : undefined,
      }))
  );
}
