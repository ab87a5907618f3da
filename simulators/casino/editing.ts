import {
  parseAmount,
  REFUSABLE,
  unclearIn,
  type Editing,
  type Irregularity,
} from '../../src/core/index.js';
import type { CasinoCall, CasinoReply, MoneyCall } from './call.js';
import type { Dialect } from './dialect.js';

// No vendor bounds its ids, but a wallet may.
const LONGEST_ORDINARY_ID = 64;
const ESSENTIAL_FIELDS = ['action', 'player_id', 'currency', 'amount', 'transaction_id'];

export function editingOf({ form, rules }: Dialect): Editing<CasinoCall, CasinoReply> {
  const own = (usual: string) => form.names?.[usual] ?? usual;
  const usualNames = new Map(Object.keys(form.names ?? {}).map((usual) => [own(usual), usual]));
  const [playerField, sessionField] = [own('player_id'), own('session_id')];
  return {
    fieldsOf: form.fieldsOf,
    parse(body) {
      // Parsers differ on which of two values for one name counts.
      const names = [...new URLSearchParams(body).keys()].filter((name) => !name.endsWith('[]'));
      return new Set(names).size === names.length ? form.parse(body) : undefined;
    },
    playerField,
    essentialFields: [...ESSENTIAL_FIELDS.map(own), ...form.links],
    headersOf: () => form.headers,
    reread(original, { replaced, missing }) {
      let call = original;
      const optional = form.optionalFields[call.action] ?? [];
      const found = missing.flatMap((path) => {
        if (optional.includes(path)) return [];
        return path.includes('.') ? [unclearIn(path)] : [REFUSABLE];
      });
      for (const [field, value] of replaced) {
        const isText = typeof value === 'string' || typeof value === 'number';
        const [change, irregularity] = isText
          ? readField(call, usualNames.get(field) ?? field, String(value), form)
          : [{}, unclearIn(field)];
        call = { ...call, ...change } as CasinoCall;
        if (irregularity) found.push(irregularity);
      }
      if (call.mismatch?.id !== original.mismatch?.id) {
        const hasSession = !replaced.has(sessionField) && !missing.includes(sessionField);
        if (hasSession) {
          found.push(call.action === 'balance' ? unclearIn(playerField) : { kind: 'misnamed' });
        }
      }
      // The provider would never have sent such a call, so it does not follow it up either.
      if (call.action !== 'balance') {
        const isOdd = found.length > 0 || call.mismatch || (parseAmount(call.amount) ?? -1n) < 0n;
        if (isOdd) call = { ...call, onFailure: 'nothing' };
      }
      return { call, found };
    },
    decisionOf: ({ verdict }) => (verdict === 'duplicate' ? 'accepted' : verdict),
    refusalRule: rules.refusalMovesNothing,
  };
}

function readField(
  call: CasinoCall,
  field: string,
  value: string,
  form: Dialect['form'],
): [Partial<MoneyCall>, Irregularity?] {
  const ifLong = value.length > LONGEST_ORDINARY_ID ? REFUSABLE : undefined;
  const isPlay = (action: string) => action === 'bet' || action === 'win';
  switch (field) {
    case 'player_id':
      return [{ mismatch: { ...call.mismatch, id: value } }];
    case 'currency':
      return value.toUpperCase() === call.player.currency
        ? [{}, REFUSABLE]
        : [{ mismatch: { ...call.mismatch, currency: value } }];
    case 'amount':
      return isPlay(call.action) || form.reversesInPart
        ? [{ amount: value }]
        : [{}, unclearIn(field)];
    case 'transaction_id':
      return [{ transactionId: value }, ifLong];
    case 'round_id':
      return [{ roundId: value }, isPlay(call.action) ? ifLong : REFUSABLE];
    case 'parent_transaction_id':
    case 'bet_transaction_id':
      return [{ parentId: value }, REFUSABLE];
    case 'session_id':
      return [{ sessionId: value }, REFUSABLE];
    case 'game_uuid':
      return [{ gameUuid: value }, REFUSABLE];
    case 'finished':
    case 'gameplay_final':
      return [{ final: value === 'true' || value === '1' }, REFUSABLE];
    case 'type':
      return [{ type: value }, REFUSABLE];
    case 'action':
      if (value === 'bet' || value === 'win') {
        if (isPlay(call.action)) return [{ action: value }, REFUSABLE];
      } else if (!['balance', 'refund', 'rollback'].includes(value)) {
        return [{}, { kind: 'invalid', because: `there is no action "${value}"` }];
      }
      return [{}, unclearIn(field)];
    default:
      return [{}, field.startsWith('rollback_transactions') ? unclearIn(field) : REFUSABLE];
  }
}
