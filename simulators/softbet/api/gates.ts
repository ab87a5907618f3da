import type { Transaction } from '../../../src/core/index.js';
import { catalogueOf } from '../../casino/catalogue/catalogue-of.js';
import type { Game } from '../../casino/catalogue/game.js';
import type { Account } from '../account.js';
import { exclusionOf } from '../exclusions.js';
import { settings } from '../settings.js';
import { SoftBetRefusal } from './replies.js';

const forbidden = (code: string, message: string) => new SoftBetRefusal(403, code, message);

export async function findGame(tx: Transaction, uuid: string): Promise<Game> {
  const game = await catalogueOf(settings.of(tx.sandbox)).find(uuid);
  if (game) return game;
  const message =
    'game_uuid is not in the catalogue. Pick one that is, or add it to softbet.gameUuids.';
  throw new SoftBetRefusal(422, 'invalid_game_uuid', message);
}

export function requireOffered(account: Account, { uuid, name, studio }: Game): void {
  if (account.blockedGames?.includes(uuid)) {
    throw forbidden('game_blocked_for_merchant', `${name} is blocked on this account.`);
  }
  if (account.blockedProviders?.includes(studio.name)) {
    throw forbidden('provider_blocked_for_merchant', `${studio.name} is blocked on this account.`);
  }
}

export async function requireAdmitted(
  tx: Transaction,
  account: Account,
  playerId: string,
  game: Game,
): Promise<void> {
  if (account.blockedPlayers?.includes(playerId)) {
    throw forbidden('player_blocked', 'The player is blocked.');
  }
  if ((await exclusionOf(tx, playerId)).excluded) {
    throw forbidden('player_self_excluded', 'The player has excluded themselves.');
  }
  const { playerCountries, blockedCountries = [], bonusBuyBlockedCountries = [] } = account;
  const closed = [...blockedCountries, ...(game.hasBonusBuy ? bonusBuyBlockedCountries : [])];
  const country = closed.find((code) => code === playerCountries?.[playerId]);
  if (country) {
    throw forbidden('jurisdiction_blocked', `${game.name} is not offered in ${country}.`);
  }
}
