import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../../src/core/index.js';
import { issueLaunchUrl } from '../../casino/launch-links.js';
import { openSession } from '../../casino/sessions.js';
import type { WithoutNulls } from '../../common/without-nulls.js';
import { accountOf } from '../account.js';
import { currencyProblem } from '../currency-problem.js';
import type { ApiSchemas } from '../specs.js';
import * as state from '../state.js';
import { findGame, requireAdmitted, requireOffered } from './gates.js';
import type { Operations } from './operations.js';
import { invalid } from './replies.js';
import { reachUpstream, upstreamRefusal } from './upstream.js';

const USUAL_CURRENCY = 'EUR';

type Launch = Partial<WithoutNulls<ApiSchemas['LaunchRequest']>> & { game_uuid: string };

export const launchOperations = {
  launchGame: (input, tx) => launch(tx, input),
  // A field that the demo does not take must not turn it into real play.
  launchDemo: (input, tx) => launch(tx, { ...input, player_id: undefined }),
  async launchLobby(input, tx) {
    const game = await findGame(tx, input.game_uuid);
    if (!game.hasLobby) throw upstreamRefusal(`${game.name} has no lobby. Use /games/init.`);
    const current = await tx.records.get(state.sessionByPlayer, input.player_id);
    return launch(tx, { currency: current?.session.currency, ...input });
  },
} satisfies Partial<Operations>;

/** Without a player it is a demo, which leaves no session that could call the wallet. */
async function launch(tx: Transaction, input: Launch): Promise<ApiSchemas['Launch']> {
  const { game_uuid: gameUuid, player_id: playerId, currency = USUAL_CURRENCY } = input;
  const account = await accountOf(tx);
  const problem = currencyProblem(tx, currency);
  if (problem) throw invalid(problem, 'currency');
  const game = await findGame(tx, gameUuid);
  requireOffered(account, game);
  if (playerId !== undefined) await requireAdmitted(tx, account, playerId, game);
  await reachUpstream(tx);

  const id = randomUUID();
  if (playerId !== undefined) {
    await openSession(state, tx, { id, playerId, currency, gameUuid, launchedAtMs: Date.now() });
  }
  const url = await issueLaunchUrl(tx, {
    provider: 'softbet',
    gameUuid,
    currency,
    player: playerId === undefined ? undefined : { id: playerId, sessionId: id },
    playerName: input.player_name,
    returnUrl: input.return_url,
    language: input.language,
    device: input.device,
  });
  return { session_id: id, url };
}
