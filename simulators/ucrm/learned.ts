import type { Scope } from '../../src/core/index.js';
import type { WalletSchemas } from './specs.js';

/** What the scenarios of one run have found out about the wallet, so that each need not. */
interface Learned {
  /** What has been waited for in vain, for the full time. */
  missed: Set<string>;
  /** The longest wait that did end well. */
  slowestMs: number;
  /** A type of bonus that the wallet has granted to a step that named none. */
  bonusType?: WalletSchemas['Template']['type'];
  /** The ids of such grants that it has refused for their type, whether or not UCRM heard that. */
  unsupported: Set<string>;
  /** Its webhooks do not name their grant, so one that comes before the grant's reply is lost on us. */
  grantsUnnamed?: boolean;
  /** The names of the events that it has sent about bets. */
  playEvents: Set<string>;
  /** UCRM has turned some of its events about money away. */
  eventsRefused?: boolean;
  /** The ids of the scopes in which it has sent events again, under their first Idempotency-Key. */
  replayedIn: Set<string>;
}

const nothingYet = (): Learned => ({
  missed: new Set(),
  slowestMs: 0,
  unsupported: new Set(),
  playEvents: new Set(),
  replayedIn: new Set(),
});

export function learnedIn(scope: Scope): Learned {
  // Outside a run the wallet is being worked on, and nothing that is found out stays true.
  return scope === scope.sandbox.root ? nothingYet() : scope.learned.about(nothingYet);
}
