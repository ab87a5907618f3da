import type { Game } from './game.js';
import { stakeLimits, type StakeLimits } from './stakes.js';

export interface LobbyTable {
  readonly id: string;
  readonly name: string;
  readonly dealerName: string;
  readonly limits: StakeLimits;
}

/** The tables of a game's lobby; none for a game without one. */
export function lobbyTables(game: Game): LobbyTable[] {
  if (!game.hasLobby) return [];
  const { min, max } = stakeLimits(game);
  return [
    { name: 'Classic', limits: { min, max: max / 10n } },
    { name: 'Speed', limits: { min: min * 2n, max: max / 5n } },
    { name: 'VIP', limits: { min: min * 100n, max } },
  ].map((table, index) => ({
    id: `${game.uuid.slice(0, 8)}-${index + 1}`,
    name: `${game.name} ${table.name}`,
    dealerName: `Dealer ${index + 1}`,
    limits: table.limits,
  }));
}
