import type { Sql, Tables } from '../database/database.js';

/** Money that can be staked, or a signed change in it. */
export interface Funds {
  cash: bigint;
  bonus: bigint;
}

export const noFunds: Funds = { cash: 0n, bonus: 0n };

export interface Player extends Funds {
  id: string;
  currency: string;
  /** Set aside for bets that are not yet confirmed. It is in neither `cash` nor `bonus`. */
  held: bigint;
  blocked: boolean;
}

/** A player who is locked for the length of a database transaction. */
export interface Account {
  /** Every query made while the player is locked must go through this. */
  sql: Sql;
  /** Kept current by each posting. */
  player: Player;
}

export function total(funds: Funds): bigint {
  return funds.cash + funds.bonus;
}

export function sumFunds(parts: Funds[]): Funds {
  return parts.reduce(
    (sum, part) => ({ cash: sum.cash + part.cash, bonus: sum.bonus + part.bonus }),
    noFunds,
  );
}

export function negate(funds: Funds): Funds {
  return { cash: -funds.cash, bonus: -funds.bonus };
}

export function readFunds(row: { cash: string; bonus: string }): Funds {
  return { cash: BigInt(row.cash), bonus: BigInt(row.bonus) };
}

export function readPlayer(row: Tables['players']): Player {
  const { id, currency } = row;
  return { id, currency, ...readFunds(row), held: BigInt(row.held), blocked: row.blocked === 1 };
}
