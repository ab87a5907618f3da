import { listFaults, ROOT_SCOPE, type Transaction } from '../../../src/core/index.js';

/**
 * Whose request a batch of several players is. It is that of a player for whom a fault is set, or
 * else of one who is in a scenario, so that what is wrong with the batch is that scenario's finding.
 */
export async function subjectOfBatch(
  root: Transaction,
  playerIds: string[],
): Promise<string | undefined> {
  if (playerIds.length <= 1) return playerIds[0];
  const onStaging = await listFaults(root);
  const seen = new Set([ROOT_SCOPE]);
  let inScenario: string | undefined;
  for (const id of playerIds) {
    if (onStaging.some(({ playerId }) => playerId === id)) return id;
    const own = await root.forPlayer(id);
    if (seen.has(own.scopeId)) continue;
    seen.add(own.scopeId);
    const isAimed = (await listFaults(own)).some(
      ({ direction, operation, playerId = id }) =>
        direction === 'inbound' && playerId === id && !operation?.startsWith('bonus.'),
    );
    if (isAimed) return id;
    inScenario ??= id;
  }
  return inScenario;
}
