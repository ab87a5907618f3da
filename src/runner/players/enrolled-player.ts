import type { Account } from '../../core/audit/account.js';
import { SkipScenario } from '../../core/errors.js';
import type { Amount } from '../../core/money/amount.js';
import type { Player } from '../../core/provider/play.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Scope } from '../../core/sandbox/scope.js';
import type { PlayerHook, PlayerSpec } from '../scenario/scenario.js';

/** A player who is in one scenario's hands. */
export interface EnrolledPlayer {
  account: Account;
  /** What the wallet held at the start, less what the scenario says. */
  offset: Amount;
  /** The player as that provider knows them. */
  at(provider: Provider): Player;
  /** Calls an optional hook, and says whether the wallet has it. */
  hook(name: PlayerHook): Promise<boolean>;
}

export async function callHook(enrolled: EnrolledPlayer, hook: PlayerHook): Promise<void> {
  if (!(await enrolled.hook(hook))) throw new SkipScenario(`The wallet has no ${hook} hook.`);
  enrolled.account[hook === 'block' ? 'blocked' : 'sessionsExpired'] = true;
}

/** What a scenario asks of its players. */
export interface PlayerNeeds {
  scope: Scope;
  /** The scenario's own provider comes first. */
  providers: Provider[];
  players: Record<string, PlayerSpec>;
  /** The currencies that its steps send in place of a player's own. */
  currenciesSent?: string[];
}

/** A way into a wallet. */
export interface PlayerSource {
  hasHooks: boolean;
  /** Enrols the players for the time of `play`, or throws `SkipScenario`. */
  withPlayers(
    needs: PlayerNeeds,
    play: (players: Map<string, EnrolledPlayer>) => Promise<void>,
  ): Promise<void>;
  /** A player for harmless calls, readied for that provider. */
  pingPlayer(scope: Scope, provider: Provider): Promise<Player>;
  /** What the user has to know after the run, such as a balance that could not be put back. */
  notices(): string[];
}
