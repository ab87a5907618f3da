import { z } from 'zod';
import { defaultGameUuid } from '../../../simulators/common/default-game.js';
import { issueLaunchUrl, type LaunchedGame } from '../../../simulators/casino/launch-links.js';
import { casinoState } from '../../../simulators/casino/state.js';
import { InputError } from '../../core/errors.js';
import { currencyCode, httpUrl } from '../../core/input/fields.js';
import { parseInput } from '../../core/input/parse-input.js';
import { freePlay } from '../../core/provider/play.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { playerFor } from '../../runner/players/player-for.js';
import { explained, findAction, refuseIfInScenario } from './action-handlers.js';
import type { Handlers, Schemas } from './control-call.js';

const checked = z.object({
  player: z.object({ currency: currencyCode.optional() }).optional(),
  returnUrl: httpUrl.optional(),
});

export const playLinkHandlers: Handlers<'createPlayLink'> = {
  async createPlayLink({ sandbox, body }) {
    const { player, returnUrl } = parseInput(checked, body);
    const game = await gameFor(sandbox, {
      ...body,
      player: body.player && { ...body.player, ...player },
    });
    return { url: await sandbox.root.transact((tx) => issueLaunchUrl(tx, { ...game, returnUrl })) };
  },
};

async function gameFor(sandbox: Sandbox, wanted: Schemas['NewPlayLink']): Promise<LaunchedGame> {
  const provider = sandbox.providers.find(({ name }) => name === wanted.provider);
  if (!provider) throw new InputError(`${wanted.provider} is not configured in this sandbox.`);
  const { currency = 'EUR' } = sandbox.settings;
  const demo = { provider: provider.name, gameUuid: wanted.gameUuid ?? defaultGameUuid, currency };
  if (!wanted.player) {
    if (provider.role === 'casino') return demo;
    throw new InputError('A bet slip has no demo. Give a `player`.');
  }

  const player = playerFor(sandbox, provider, wanted.player);
  const game = { ...demo, currency: player.currency };
  // The slip keeps the wallet's own id for the player, by which the hooks give the balance.
  if (provider.role !== 'casino') {
    return { ...game, player: { id: wanted.player.id, token: wanted.player.token } };
  }

  await refuseIfInScenario(sandbox, player.id);
  const { action } = findAction(sandbox, `${provider.name}.launch`);
  const { id: sessionId = '' } = await explained(sandbox, () =>
    action.run({ gameUuid: wanted.gameUuid }, freePlay(sandbox.root, player)),
  );
  const { gameUuid } =
    (await sandbox.root.transact((tx) =>
      tx.records.get(casinoState(provider.name).sessions, sessionId),
    )) ?? game;
  return { ...game, gameUuid, player: { id: player.id, sessionId } };
}
