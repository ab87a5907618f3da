import { InputError, type Handler } from '../../../src/core/index.js';
import { lobbyTables } from '../../casino/catalogue/lobby-tables.js';
import { issueLaunchUrl } from '../../casino/launch-links.js';
import { openSession } from '../../casino/sessions.js';
import type { ApiSchemas } from '../specs.js';
import * as state from '../state.js';
import { validate } from '../validator/validate.js';
import { findGame } from './catalogue.js';
import { paramsOf, type SlotegratorRequest } from './read-request.js';
import { failure, refusal, success } from './replies.js';

const NEWEST = 'newest';
const VALIDATION_WINDOW_MS = 15 * 60_000;

function pageOf({ game_uuid, return_url, language, device }: ApiSchemas['DemoRequest']) {
  return { provider: 'slotegrator', gameUuid: game_uuid, returnUrl: return_url, language, device };
}

export const launchHandlers: Record<string, Handler<SlotegratorRequest>> = {
  async launchGame(request, tx) {
    const params = paramsOf(request, tx) as ApiSchemas['LaunchRequest'];
    const { session_id: id, player_id: playerId, game_uuid: gameUuid, currency } = params;
    const game = await findGame(tx, gameUuid);
    if (params.lobby_data && !lobbyTables(game).some((table) => table.id === params.lobby_data)) {
      throw refusal(422, 'lobby_data is not a table of this game. Take it from /games/lobby.');
    }
    const earlier = await tx.records.get(state.sessions, id);
    if (earlier && earlier.playerId !== playerId) {
      throw refusal(422, "session_id is another player's. Choose a new one for each launch.");
    }
    await openSession(state, tx, { id, playerId, currency, gameUuid, launchedAtMs: Date.now() });
    await tx.records.put(state.launches, NEWEST, { sessionId: id, atMs: tx.nowMs });
    const player = { id: playerId, sessionId: id };
    const page = { ...pageOf(params), currency, player, playerName: params.player_name };
    return success({ url: await issueLaunchUrl(tx, page) } satisfies ApiSchemas['Launch']);
  },

  async launchDemo(request, tx) {
    const params = paramsOf(request, tx) as ApiSchemas['DemoRequest'];
    await findGame(tx, params.game_uuid);
    const url = await issueLaunchUrl(tx, { ...pageOf(params), currency: 'EUR' });
    return success({ url } satisfies ApiSchemas['Launch']);
  },

  async notifyBalance(request, tx) {
    const { session_id: sessionId, balance } = paramsOf(request, tx) as ApiSchemas['BalanceNotice'];
    if (sessionId === undefined) return success();
    if (!(await tx.records.get(state.sessions, sessionId))) {
      throw refusal(500, `There is no session ${sessionId}.`);
    }
    await tx.records.put(state.notices, sessionId, { sessionId, balance });
    return success();
  },

  async selfValidate(_request, tx) {
    const launch = await tx.records.get(state.launches, NEWEST);
    const isFresh = launch && tx.nowMs - launch.atMs <= VALIDATION_WINDOW_MS;
    const session = isFresh && (await tx.records.get(state.sessions, launch.sessionId));
    if (!session) {
      const log = ['failed: No game was launched in the last 15 minutes. Call /games/init first.'];
      return success({ success: false, log } satisfies ApiSchemas['Validation']);
    }
    const player = { id: session.playerId, currency: session.currency, sessionId: session.id };
    return ({ sandbox }) =>
      validate(sandbox, player).then(success, (error: unknown) => {
        if (error instanceof InputError) return failure(409, error.message);
        throw error;
      });
  },
};
