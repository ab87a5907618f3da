import type { components } from '../../generated/softbet-wallet.js';
import type { CasinoCall } from '../casino/callback-dialect.js';
import { isId } from '../http/is-id.js';
import type { Amounts } from '../money/amounts.js';
import { refuse, softbetRefusals, type SoftbetRefusal } from './softbet-replies.js';

type CallbackFields = Partial<Record<keyof components['schemas']['Callback'], string>>;

/** Takes the fields that the wallet needs, and ignores all others. */
export function readSoftbetCall(
  fields: CallbackFields,
  amounts: Amounts,
): CasinoCall | SoftbetRefusal {
  const { action: kind, player_id: playerId, currency, transaction_id: externalId } = fields;
  if (!isId(playerId)) return invalid('player_id');
  if (!isId(currency)) return invalid('currency');
  const sessionId = isId(fields.session_id) ? fields.session_id : undefined;
  const caller = { provider: 'softbet', playerId, currency, sessionId };
  if (kind === 'balance') return { ...caller, kind };

  if (kind !== 'bet' && kind !== 'win' && kind !== 'refund' && kind !== 'rollback') {
    return invalid('action');
  }
  if (!isId(externalId)) return invalid('transaction_id');
  const amount = amounts.parse(fields.amount ?? '', currency);
  if (amount === undefined) return softbetRefusals['invalid-amount'];
  const roundId = isId(fields.round_id) ? fields.round_id : undefined;
  const call = { ...caller, externalId, amount, roundId };
  if (kind === 'bet' || kind === 'win') {
    return { ...call, kind, closesRound: fields.finished === 'true' };
  }

  if (!isId(fields.parent_transaction_id)) return invalid('parent_transaction_id');
  return { ...call, kind, targets: [{ externalId: fields.parent_transaction_id, amount }] };
}

function invalid(field: keyof CallbackFields): SoftbetRefusal {
  return refuse('RC_INVALID_REQUEST', `The field ${field} is missing or malformed.`);
}
