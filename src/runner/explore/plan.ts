import type { Planned } from '../../core/provider/moves.js';

export interface PlannedPlayer {
  currency: string;
  cash: string;
  bonus: string;
  exact?: boolean;
}

/** A run before it is written down as a scenario. */
export interface Plan {
  /** The scenario's own provider. */
  provider: string;
  players: Record<string, PlannedPlayer>;
  /** The steps of one turn are sent at once. */
  turns: Planned[][];
}

/** What a scenario's player has unless it says otherwise. */
export const USUAL_FUNDS = { cash: '100', bonus: '0' };

export function overlaps({ turns }: Plan): boolean {
  return turns.some((turn) => turn.length > 1 || turn.some(({ fault }) => fault?.atOnce));
}
