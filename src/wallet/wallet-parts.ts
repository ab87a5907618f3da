import type { RequestHandler } from 'express';
import type { BetmakersDialect } from './betmakers/betmakers-dialect.js';
import type { BetmakersGate } from './betmakers/betmakers-gate.js';
import type { PlayerTokens } from './betmakers/player-tokens.js';
import type { BonusLife } from './bonuses/bonus-life.js';
import type { BonusRules } from './bonuses/bonus-rules.js';
import type { Bonuses } from './bonuses/bonuses.js';
import type { CasinoRules } from './casino/casino-rules.js';
import type { Casino, PlayWatcher } from './casino/casino.js';
import type { PlanReversal } from './casino/plan-reversal.js';
import type { Database } from './database/database.js';
import type { Hooks } from './hooks/hooks.js';
import type { Ledger } from './ledger/ledger.js';
import type { Amounts } from './money/amounts.js';
import type { SlotegratorDialect } from './slotegrator/slotegrator-dialect.js';
import type { SoftbetDialect } from './softbet/softbet-dialect.js';
import type { SportsSteps } from './sports/sports-steps.js';
import type { Sportsbook } from './sports/sportsbook.js';
import type { Outbox } from './ucrm/outbox.js';
import type { UcrmSender } from './ucrm/ucrm-sender.js';
import type { UcrmDialect } from './ucrm/ucrm-dialect.js';
import type { WalletSettings } from './wallet-settings.js';

/** The parts that the wallet is put together from. Each can be wrapped or replaced. */
export interface WalletParts {
  /** What runs before every route. */
  middleware: RequestHandler[];
  amounts: Amounts;
  ledger: Ledger;
  casinoRules: CasinoRules;
  planReversal: PlanReversal;
  casino: Casino;
  bonusRules: BonusRules;
  bonusLife: BonusLife;
  bonuses: Bonuses;
  wagering: PlayWatcher;
  outbox: Outbox;
  ucrm: UcrmDialect;
  ucrmSender: UcrmSender;
  hooks: Hooks;
  softbet: SoftbetDialect;
  slotegrator: SlotegratorDialect;
  betmakers: BetmakersDialect;
  betmakersGate: BetmakersGate;
  playerTokens: PlayerTokens;
  sportsSteps: SportsSteps;
  sportsbook: Sportsbook;
}

/** What a replacement may build on. The ledger here is never an altered one. */
export interface Foundation {
  settings: WalletSettings;
  database: Database;
  ledger: Ledger;
  /** Aborted just before the database is released. */
  closed: AbortSignal;
}

/** For some of the parts, a function that is given the part and returns the one to use. */
export type Alteration = {
  [Name in keyof WalletParts]?: (
    part: WalletParts[Name],
    foundation: Foundation,
  ) => WalletParts[Name];
};

/** Every part passes through this on its way into the wallet. */
export type Fit = <Name extends keyof WalletParts>(
  name: Name,
  part: WalletParts[Name],
) => WalletParts[Name];

export function createFit(alterations: Alteration[], foundation: Foundation): Fit {
  return (name, part) =>
    alterations.reduce((fitted, alteration) => {
      const alter = alteration[name];
      return alter ? alter(fitted, foundation) : fitted;
    }, part);
}
