import { LRUCache } from 'lru-cache';
import type { Account, Amount, Sandbox, Scope } from '../../src/core/index.js';

const MOST_PLAYERS = 1000;
const MOST_CALLS = 500;

interface Player {
  id: string;
  currency: string;
}

export interface MoneyCallFacts {
  kind: 'bet' | 'win' | 'refund' | 'rollback' | 'deposit';
  id: string;
  /** Absent if it is the wallet's affair what the call is worth, as with a free spin. */
  amount?: Amount;
  round: string;
  closesRound?: boolean;
  /** The ids of what it undoes. */
  reverses?: string[];
  /** It is of a special type, such as a tip, which a wallet need not report as play. */
  isSpecial?: boolean;
}

export interface RecordedCall extends MoneyCallFacts {
  scopeId: string;
  sentAtMs: number;
  deliveries: number;
  refusals: number;
  accepted: boolean;
}

/**
 * The latest calls that asked a wallet to move each player's money, so that what the wallet reports
 * can be held against them. They outlast a scenario, as a report may come during the player's next.
 */
const bySandbox = new WeakMap<Sandbox, LRUCache<string, Map<string, RecordedCall>> | undefined>();

/** Providers may know one player by different ids. */
const idsByAccount = new WeakMap<Account, Set<string>>();

function playersOf(sandbox: Sandbox) {
  if (!bySandbox.has(sandbox)) {
    const isNeeded = sandbox.providers.some(({ role }) => role === 'bonuses');
    bySandbox.set(sandbox, isNeeded ? new LRUCache({ max: MOST_PLAYERS }) : undefined);
  }
  return bySandbox.get(sandbox);
}

/** Notes a call as it leaves, since its report may come before its reply; and again with that reply. */
export function recordMoneyCall(
  scope: Scope,
  { id: playerId, currency }: Player,
  describe: () => MoneyCallFacts,
  stage: 'sent' | 'accepted' | 'refused' | 'unknown',
): void {
  const players = playersOf(scope.sandbox);
  if (!players) return;
  const account = scope.accountOf(playerId, currency);
  idsByAccount.set(account, (idsByAccount.get(account) ?? new Set<string>()).add(playerId));
  const calls = players.get(playerId) ?? new Map<string, RecordedCall>();
  players.set(playerId, calls);
  const facts = describe();
  const key = [scope.id, facts.kind, facts.id, facts.amount, facts.round].join(' ');
  const call = calls.get(key) ?? {
    ...facts,
    scopeId: scope.id,
    sentAtMs: Date.now(),
    deliveries: 0,
    refusals: 0,
    accepted: false,
  };
  if (stage === 'sent') call.deliveries++;
  if (stage === 'refused') call.refusals++;
  call.accepted ||= stage === 'accepted';
  calls.set(key, call);
  const [oldest] = calls.keys();
  if (oldest !== undefined && calls.size > MOST_CALLS) calls.delete(oldest);
}

/** Oldest first. Gives nothing if some of the scope's own may have been dropped for room. */
export function moneyCallsOf(scope: Scope, { id, currency }: Player): RecordedCall[] | undefined {
  const ids = [...(idsByAccount.get(scope.accountOf(id, currency)) ?? [])];
  const lists = ids.map((one) => [...(playersOf(scope.sandbox)?.get(one)?.values() ?? [])]);
  const isCut = lists.some(
    (calls) => calls.length === MOST_CALLS && calls[0]?.scopeId === scope.id,
  );
  return isCut ? undefined : lists.flat().sort((left, right) => left.sentAtMs - right.sentAtMs);
}
