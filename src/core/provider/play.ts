import { randomInt } from 'node:crypto';
import type { Edits } from '../edits/edits.js';
import type { Fault } from '../faults/fault.js';
import type { Exchange } from '../http/exchange.js';
import type { AmountInput } from '../input/amount-input.js';
import type { Origin } from '../journal/journal-entry.js';
import type { Amount } from '../money/amount.js';
import type { Scope } from '../sandbox/scope.js';

/** A player, as one provider knows them. */
export interface Player {
  id: string;
  currency: string;
  sessionId?: string;
  token?: string;
  /** Has the wallet open a game itself. Gives the session's id, or nothing if it has no such hook. */
  launch?(provider: string, gameUuid: string): Promise<string | undefined>;
  /** Has the wallet take a payment itself, and says whether it has such a hook. */
  deposit?(amount: string, paymentId: string): Promise<boolean>;
}

/** What an action is given: whom it is for, and what differs inside and outside a scenario. */
export interface Play {
  scope: Scope;
  player: Player;
  /** For the calls that the action makes. */
  faults: Fault[];
  /** For the same calls. `defineAction` takes them from the parameters. */
  edits?: Edits;
  /** The step is about a refusal, so one by a test hook is a result and not an error. */
  expectsRefusal?: boolean;
  /** The scenario has changed something at the operator, for which the wallet may refuse its calls. */
  mayBeRefused?: boolean;
  /** Is told of the first try of each call that reaches the wire. */
  onExchange?: (exchange: Exchange) => void;
  /** Tells the author of the step that it may not do what they meant. */
  notify?: (notice: string) => void;
  /** The step's name, for labels. */
  name?: string;
  origin?: Origin;
  gate?: () => Promise<void>;
  /** The wire id for a name that the user chose. In a scenario it is unique to the run. */
  idFor(name: string): string;
  /** Resolves an amount. A stake or win that the wallet's stated limits forbid skips the scenario. */
  amount(input: AmountInput, use?: 'stake' | 'win'): Amount;
}

/** A play outside any scenario: ids and amounts go out as they are given. */
export function freePlay(scope: Scope, player: Player, faults: Fault[] = []): Play {
  const draw = (bound: bigint) => (BigInt(randomInt(2 ** 47)) * bound) >> 47n;
  return {
    scope,
    player,
    faults,
    idFor: (name) => name,
    amount: (input) =>
      input.resolve(
        player.currency,
        scope.accountOf(player.id, player.currency).balances?.cash,
        draw,
      ),
  };
}
