import type { components } from '../../generated/slotegrator-wallet.js';
import type { CasinoCall } from '../casino/callback-dialect.js';
import type { ReversalTarget } from '../casino/casino-calls.js';
import { isId } from '../http/is-id.js';
import type { Amounts } from '../money/amounts.js';
import { refuse, type SlotegratorRefusal } from './slotegrator-replies.js';

type Schemas = components['schemas'];
type FieldName = keyof Schemas['Callback'];
type CallbackFields = Partial<
  Record<FieldName | `rollback_transactions[${number}][${keyof Schemas['RollbackEntry']}]`, string>
>;

/** Takes the fields that the wallet needs, and ignores all others. */
export function readSlotegratorCall(
  fields: CallbackFields,
  amounts: Amounts,
): CasinoCall | SlotegratorRefusal {
  const { action: kind, player_id: playerId, currency, transaction_id: externalId } = fields;
  if (!isId(playerId)) return invalid('player_id');
  if (!isId(currency)) return invalid('currency');
  const optional = (name: FieldName) => (isId(fields[name]) ? fields[name] : undefined);
  const caller = { provider: 'slotegrator', playerId, currency, sessionId: optional('session_id') };
  if (kind === 'balance') return { ...caller, kind };

  if (!isId(externalId)) return invalid('transaction_id');
  // Neither the game nor the round has to be known, and `type` does not change what is booked.
  const call = {
    ...caller,
    externalId,
    roundId: optional('round_id'),
    gameUuid: optional('game_uuid'),
  };
  if (kind === 'rollback') {
    const list = readRollbackList(fields, (text) => amounts.parse(text, currency));
    return list ? { ...call, kind, ...list } : invalid('rollback_transactions');
  }

  if (kind !== 'bet' && kind !== 'win' && kind !== 'refund') return invalid('action');
  const amount = amounts.parse(fields.amount ?? '', currency);
  if (amount === undefined) return invalid('amount');
  if (kind !== 'refund') return { ...call, kind, amount, closesRound: fields.finished === '1' };

  const betId = fields.bet_transaction_id;
  if (!isId(betId)) return invalid('bet_transaction_id');
  // A refund undoes bets only: one that names a win finds nothing to undo.
  return { ...call, kind, amount, targets: [{ externalId: betId, kind: 'bet', amount }] };
}

/** A target has no amount: the ledger knows what each entry moved, which may be nothing. */
function readRollbackList(fields: CallbackFields, parse: (text: string) => bigint | undefined) {
  const targets: ReversalTarget[] = [];
  let amount = 0n;
  for (let index = 0; `rollback_transactions[${index}][action]` in fields; index++) {
    const entry = `rollback_transactions[${index}]` as const;
    const externalId = fields[`${entry}[transaction_id]`];
    const entryAmount = parse(fields[`${entry}[amount]`] ?? '');
    if (!isId(externalId) || entryAmount === undefined) return undefined;
    targets.push({ externalId, kind: fields[`${entry}[action]`] });
    amount += entryAmount;
  }
  return targets.length > 0 ? { targets, amount } : undefined;
}

function invalid(field: FieldName): SlotegratorRefusal {
  return refuse(`The field ${field} is missing or malformed.`);
}
