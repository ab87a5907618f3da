import { randomUUID } from 'node:crypto';
import type { Handler } from '../../../src/core/provider/api.js';
import { issueLaunchUrl } from '../../casino/launch-links.js';
import { openSession } from '../../casino/sessions.js';
import { apiSpec, type ApiSchemas } from '../specs.js';
import { state } from '../state.js';
import type { SoftBetRequest } from './read-request.js';
import { refusal, success } from './replies.js';

export const launchGame: Handler<SoftBetRequest> = async ({ operationId, fields }, tx) => {
  const violation = apiSpec.checkForm(operationId, fields);
  if (violation) throw refusal(422, 'invalid_input', violation.message);
  const {
    player_id: playerId,
    currency,
    game_uuid: gameUuid,
  } = fields as ApiSchemas['LaunchRequest'];
  const id = randomUUID();
  await openSession(state, tx, { id, playerId, currency, gameUuid, launchedAtMs: Date.now() });
  const launch: ApiSchemas['Launch'] = {
    session_id: id,
    url: await issueLaunchUrl(tx, {
      provider: 'softbet',
      gameUuid,
      currency,
      player: { id: playerId, sessionId: id },
    }),
  };
  return success(launch);
};
