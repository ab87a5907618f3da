import type { Database } from '../database/database.js';
import type { Ledger } from '../ledger/ledger.js';
import { sportsSteps, type SportsSteps } from '../sports/sports-steps.js';
import { createSportsbook, type Sportsbook } from '../sports/sportsbook.js';
import type { Fit } from '../wallet-parts.js';
import {
  betmakersDialect,
  type BetmakersDialect,
  type BetmakersSettings,
} from './betmakers-dialect.js';
import { createBetmakersGate, type BetmakersGate } from './betmakers-gate.js';
import { betmakersRouter } from './betmakers-router.js';
import { createPlayerTokens, type PlayerTokens } from './player-tokens.js';

export interface BetmakersParts {
  betmakers: BetmakersDialect;
  betmakersGate: BetmakersGate;
  playerTokens: PlayerTokens;
  sportsSteps: SportsSteps;
  sportsbook: Sportsbook;
}

export function assembleBetmakers(
  { sql }: Database,
  ledger: Ledger,
  settings: BetmakersSettings,
  fit: Fit,
) {
  const tokens = fit('playerTokens', createPlayerTokens(sql, settings.jwtClientId));
  const steps = fit('sportsSteps', sportsSteps);
  const router = betmakersRouter({
    gate: fit('betmakersGate', createBetmakersGate(settings)),
    dialect: fit('betmakers', betmakersDialect),
    sportsbook: fit('sportsbook', createSportsbook(ledger, steps, tokens.isValid)),
    tokens,
  });
  return { router, issueToken: tokens.issue };
}
