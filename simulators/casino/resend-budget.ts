import type { Transaction } from '../../src/core/index.js';
import type { CasinoReply, MoneyCall } from './call.js';
import type { Casino } from './dialect.js';

const TRIES_ONCE_HOPELESS = 3;
const MOST_GIVEN_UP = 10;

const resends = () => ({
  /** By kind of call and answer: how many calls have got that answer to their last try. */
  givenUp: new Map<string, number>(),
  /** The kinds of call that the wallet has turned down, and then taken. */
  recovered: new Set<string>(),
});

/**
 * Once a run has seen one answer outlast every try, it spares the wallet's other such calls most of
 * them; and all of them, if resending has never helped.
 */
export function mayResend(
  { name, mostTries }: Casino,
  { sandbox, scopeId }: Transaction,
  call: MoneyCall,
  reply: CasinoReply | undefined,
  tryNumber: number,
): boolean {
  const scope = sandbox.scope(scopeId);
  if (!reply || scope === sandbox.root) return tryNumber < mostTries;
  const { givenUp, recovered } = scope.learned.about(resends);
  const kind = `${name} ${call.action}`;
  const answer = `${kind} ${reply.code ?? reply.verdict}`;
  const count = givenUp.get(answer) ?? 0;
  let tries = count === 0 ? mostTries : TRIES_ONCE_HOPELESS;
  if (count >= MOST_GIVEN_UP && !recovered.has(kind)) tries = 1;
  if (tryNumber >= tries) givenUp.set(answer, count + 1);
  return tryNumber < tries;
}

export function noteRecovery({ name }: Casino, tx: Transaction, { action }: MoneyCall): void {
  tx.sandbox.scope(tx.scopeId).learned.about(resends).recovered.add(`${name} ${action}`);
}
