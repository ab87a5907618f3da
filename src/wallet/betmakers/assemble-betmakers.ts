import type { Database } from '../database/database.js';
import type { Ledger } from '../ledger/ledger.js';
import { sportsSteps } from '../sports/sports-steps.js';
import { createSportsbook, type SettlementWatcher } from '../sports/sportsbook.js';
import type { Fit } from '../wallet-parts.js';
import { betmakersDialect, type BetmakersSettings } from './betmakers-dialect.js';
import { createBetmakersGate } from './betmakers-gate.js';
import { betmakersRouter } from './betmakers-router.js';
import { createPlayerTokens } from './player-tokens.js';

/** The dialect, the sportsbook behind it, and the tokens of BetMakers and of the players. */
export function assembleBetmakers(
  { sql }: Database,
  ledger: Ledger,
  settings: BetmakersSettings,
  fit: Fit,
  watchers: SettlementWatcher[],
) {
  const tokens = fit('playerTokens', createPlayerTokens(sql, settings.jwtClientId));
  const steps = fit('sportsSteps', sportsSteps);
  const router = betmakersRouter({
    gate: fit('betmakersGate', createBetmakersGate(settings)),
    dialect: fit('betmakers', betmakersDialect),
    sportsbook: fit('sportsbook', createSportsbook(ledger, steps, tokens.isValid, watchers)),
    tokens,
  });
  return { router, issueToken: tokens.issue };
}
