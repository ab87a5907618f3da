import type { Kysely } from 'kysely';

/** A bigint in decimal digits. It is text because 64 bits are too few at eight decimals. */
type StoredAmount = string;
type Flag = 0 | 1;

export interface Tables {
  wallet_migrations: { name: string };
  players: {
    id: string;
    currency: string;
    cash: StoredAmount;
    bonus: StoredAmount;
    held: StoredAmount;
    blocked: Flag;
  };
  ledger_transactions: {
    id: string;
    provider: string;
    external_id: string;
    kind: string;
    player_id: string;
    amount: StoredAmount;
    cash: StoredAmount;
    bonus: StoredAmount;
    parent_id: string | null;
    round_id: string | null;
    created_at: string;
  };
  ledger_entries: { transaction_id: string; account: string; amount: StoredAmount };
  sports_bets: {
    player_id: string;
    id: string;
    status: 'held' | 'confirmed' | 'settled' | 'refunded';
    is_bonus: Flag;
    stake: StoredAmount;
  };
  player_tokens: { player_id: string; digest: string };
  signing_keys: { purpose: string; id: string; private_key: string };
  bonuses: {
    id: string;
    grant_id: string;
    player_id: string;
    currency: string;
    status: string;
    amount: StoredAmount;
    required: StoredAmount;
    max_bet: StoredAmount | null;
    wagered: StoredAmount;
    progress: StoredAmount;
    won: StoredAmount;
    position: number;
    expires_at_ms: number;
  };
  bonus_plays: {
    transaction_id: string;
    bonus_id: string;
    round_id: string;
    kind: string;
    amount: StoredAmount;
    progress: StoredAmount;
    bonus_part: StoredAmount;
  };
  ucrm_unsettled_stakes: { round: string; transaction_id: string; amount: string };
  ucrm_player_events: { id: string; body: string };
  ucrm_outbox: {
    id: string;
    kind: 'webhook' | 'batch';
    /** Messages of one lane are sent in the order of their positions. */
    lane: string;
    position: number;
    body: string;
    /** How many have failed. */
    tries: number;
    due_at_ms: number;
  };
  game_sessions: {
    player_id: string;
    provider: string;
    id: string;
    game_uuid: string | null;
    expired: Flag;
  };
  casino_reversals: {
    player_id: string;
    provider: string;
    target_id: string;
    target_kind: string | null;
    transaction_id: string;
    cash: StoredAmount;
    bonus: StoredAmount;
    voids: Flag;
  };
}

/** The database, or a transaction on it. */
export type Sql = Kysely<Tables>;

export interface Database {
  sql: Sql;
  /** SQLite has one writer at a time; PostgreSQL needs explicit locks. */
  engine: 'sqlite' | 'postgres';
}
