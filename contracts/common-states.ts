import { randomUUID } from 'node:crypto';
import { SkipScenario } from '../src/core/errors.js';
import { amountOf } from '../src/core/money/amount.js';
import { freePlay, type Player } from '../src/core/provider/play.js';
import { unknownPlayerId } from '../src/core/provider/unknown-player-id.js';
import { limitOf } from '../src/core/sandbox/limit-of.js';
import { HooksClient } from '../src/runner/players/hooks-client.js';
import { defineState, type Setting, type State } from './contract.js';
import { CASH, examples, STAKE, WIN } from './examples.js';

export const wrongCredentials = defineState('the credentials are wrong', {}, (_params, setting) => {
  setting.forged = true;
  return undefined;
});

/** The secret to sign with. */
export function unlessForged({ forged }: Setting, secret: string): string {
  return forged ? randomUUID() : secret;
}

export function playerOf({ player }: Setting): Player {
  if (!player) throw new RangeError('Only a wallet has players');
  return player;
}

/** `adapt` adds what the dialect knows of the player. */
export function playerWithCash(adapt: (setting: Setting) => Promise<void> | undefined): State {
  const { playerId, currency, otherCurrency } = examples;
  const params = { playerId, currency, cash: String(CASH) };
  return defineState('a player has cash', params, async (_params, setting) => {
    const { scope, aliases } = setting;
    const player = playerOf(setting);
    const isOver = (use: 'stake' | 'win', units: number) => {
      const limit = limitOf(scope.sandbox.settings, use, player.currency);
      return limit !== undefined && amountOf(String(units)) > limit;
    };
    if (isOver('stake', STAKE) || isOver('win', WIN)) {
      throw new SkipScenario(`A stake of ${STAKE} or a win of ${WIN} is above the config's limit.`);
    }
    aliases.set(playerId, player.id);
    aliases.set(examples.unknownPlayerId, unknownPlayerId(freePlay(scope, player)));
    aliases.set(currency, player.currency);
    if (player.currency === otherCurrency) aliases.set(otherCurrency, currency);
    await adapt(setting);
  });
}

export const playerBlocked = defineState('the player is blocked', {}, async (_params, setting) => {
  const hooks = HooksClient.of(setting.scope.sandbox);
  if (!(await hooks?.act(playerOf(setting).id, 'block'))) {
    throw new SkipScenario('The wallet has no hook to block a player.');
  }
});
