import { prepareQuery } from '../database/prepare-query.js';
import { readFunds, total, type Account, type Funds } from '../ledger/player.js';
import type { Transaction, TransactionKey } from '../ledger/transactions.js';

/**
 * What one reversal did to one transaction. A mark is kept even when its target is unknown: that
 * is how a bet that arrives after its refund is recognised.
 */
export interface ReversalMark {
  targetId: string;
  targetKind?: string;
  change: Funds;
  /** The target is cancelled for good. */
  voids: boolean;
}

export function isMarkOn(mark: ReversalMark, target: TransactionKey): boolean {
  return mark.targetId === target.externalId && (mark.targetKind ?? target.kind) === target.kind;
}

const selectMarks = prepareQuery((sql, key: Record<'playerId' | 'provider' | 'targetId', string>) =>
  sql
    .selectFrom('casino_reversals')
    .select(['target_kind', 'cash', 'bonus', 'voids'])
    .where('player_id', '=', key.playerId)
    .where('provider', '=', key.provider)
    .where('target_id', '=', key.targetId),
);

export async function findMarks(
  { sql, player }: Account,
  target: TransactionKey,
): Promise<ReversalMark[]> {
  const key = { playerId: player.id, provider: target.provider, targetId: target.externalId };
  const { rows } = await selectMarks(sql, key);
  return rows
    .map((row) => ({
      targetId: target.externalId,
      targetKind: row.target_kind ?? undefined,
      change: readFunds(row),
      voids: row.voids === 1,
    }))
    .filter((mark) => isMarkOn(mark, target));
}

export async function saveMark(
  account: Account,
  reversal: Transaction,
  mark: ReversalMark,
): Promise<void> {
  await account.sql
    .insertInto('casino_reversals')
    .values({
      player_id: account.player.id,
      provider: reversal.provider,
      target_id: mark.targetId,
      target_kind: mark.targetKind ?? null,
      transaction_id: reversal.id,
      cash: String(mark.change.cash),
      bonus: String(mark.change.bonus),
      voids: mark.voids ? 1 : 0,
    })
    .execute();
}

/** The wallet's id for the first refund that paid back the target of `refund`. */
export async function findFirstRefund(
  account: Account,
  refund: Transaction,
): Promise<string | undefined> {
  const marks = await account.sql
    .selectFrom('casino_reversals as mark')
    .innerJoin('ledger_transactions as reversal', 'reversal.id', 'mark.transaction_id')
    .select(['reversal.id', 'mark.cash', 'mark.bonus'])
    .where('mark.player_id', '=', account.player.id)
    .where('mark.provider', '=', refund.provider)
    .where('mark.target_id', '=', refund.parentId ?? '')
    .where('reversal.kind', '=', 'refund')
    .orderBy('reversal.created_at')
    .execute();
  // A refund that its own rollback overtook has no mark, and is no second refund.
  if (!marks.some(({ id }) => id === refund.id)) return undefined;
  return marks.find((mark) => total(readFunds(mark)) !== 0n)?.id;
}
