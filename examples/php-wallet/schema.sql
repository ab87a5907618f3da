-- Amounts are decimal text, added with bcmath.
CREATE TABLE IF NOT EXISTS players (
  id INTEGER PRIMARY KEY,
  currency TEXT NOT NULL,
  balance TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS games (
  id TEXT PRIMARY KEY,
  uuid TEXT NOT NULL
);
CREATE TABLE IF NOT EXISTS sessions (
  provider TEXT NOT NULL,
  id TEXT NOT NULL,
  player_id INTEGER NOT NULL,
  PRIMARY KEY (provider, id)
);
CREATE TABLE IF NOT EXISTS transactions (
  id INTEGER PRIMARY KEY,
  provider TEXT NOT NULL,
  external_id TEXT NOT NULL,
  player_id INTEGER NOT NULL,
  action TEXT NOT NULL,
  amount TEXT NOT NULL,
  -- What a reversal names, which may not have arrived.
  parent_id TEXT,
  UNIQUE (provider, external_id)
);
CREATE INDEX IF NOT EXISTS reversals ON transactions (provider, parent_id);
-- What Slotegrator's rollbacks listed, which may not have arrived either.
CREATE TABLE IF NOT EXISTS voids (
  provider TEXT NOT NULL,
  external_id TEXT NOT NULL,
  player_id INTEGER NOT NULL,
  PRIMARY KEY (provider, external_id, player_id)
);

INSERT OR IGNORE INTO players VALUES (1001, 'EUR', '1000.00'), (1002, 'EUR', '87.35');
INSERT OR IGNORE INTO games VALUES
  ('lucky-lamp', '7f3a9c1e5b2d4f6081a3c5e7092b4d6f8a1c3e50'),
  ('deep-reef', 'c4e6a8b0d2f41638597a9bbcddef10325476980a');

PRAGMA user_version = 1;
