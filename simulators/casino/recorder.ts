import {
  currencyOf,
  fitsCurrency,
  flagOf,
  formatAmount,
  INCOMPLETE,
  parseAmount,
  textOf,
  wordOf,
  type Amount,
  type Fields,
  type RecordedAction,
  type RecordedCall,
  type Recorder,
} from '../../src/core/index.js';

const ACTIONS = ['balance', 'bet', 'win', 'refund', 'rollback'];
const UNKNOWN_ACTION = { leftOut: 'a callback whose action the provider does not have' };
const LONGEST_RAW_AMOUNT = 40;
const EVERY_TRY = 99;

/** What sets one casino provider's logged calls apart from the other's. */
export interface RecordedDialect {
  ownFields: string[];
  /** The code of a refusal. */
  refusalIn(reply: Fields): string | undefined;
  /** What a refund or rollback undoes. */
  parentsOf(fields: Fields, currency: string): RecordedAction[];
  paramsOf?(fields: Fields): Fields;
  revise: NonNullable<Recorder['revise']>;
}

export function casinoRecorder(dialect: RecordedDialect): Recorder {
  return {
    marker: /player_id/,
    playerField: 'player_id',
    ownFields: dialect.ownFields,
    revise: dialect.revise,
    read({ fields, reply, httpStatus = 200 }) {
      const action = wordOf(fields, 'action', ACTIONS);
      const playerId = textOf(fields, 'player_id');
      if (playerId === undefined || !('action' in fields)) return undefined;
      if (action === undefined) return 'transaction_id' in fields ? UNKNOWN_ACTION : undefined;
      const currency = currencyOf(fields);
      if (currency === undefined) return INCOMPLETE;
      const refusal = httpStatus === 200 ? reply && dialect.refusalIn(reply) : 'no reply';
      const balance = parseAmount(textOf(reply, 'balance') ?? '', { exponent: true });
      const outcome = outcomeOf(refusal, balance);
      const sessionId = textOf(fields, 'session_id');
      const call = { action, playerId, currency, sessionId, outcome, balance };
      return action === 'balance' ? call : withMoney(dialect, call, fields);
    },
  };
}

function outcomeOf(refusal?: string, balance?: Amount): RecordedCall['outcome'] {
  if (refusal === undefined) return balance === undefined ? undefined : 'accepted';
  return refusal.includes('INSUFFICIENT_FUNDS') ? 'lacks-funds' : 'not-accepted';
}

function withMoney(
  dialect: RecordedDialect,
  call: RecordedCall & { currency: string },
  fields: Fields,
): RecordedCall | typeof INCOMPLETE {
  const { action, currency, outcome } = call;
  const isPlay = action === 'bet' || action === 'win';
  const own = transactionOf(action, textOf(fields, 'transaction_id'), fields, currency);
  const parents = isPlay ? [] : dialect.parentsOf(fields, currency);
  const described = isPlay ? [own] : parents;
  const isWhole = ({ id, amount, params }: RecordedAction) => id && (amount ?? params?.rawAmount);
  if (own.id === undefined || described.length === 0 || !described.every(isWhole)) {
    return INCOMPLETE;
  }

  const final = flagOf(fields, 'gameplay_final') ?? flagOf(fields, 'finished');
  const amount = parseAmount(own.amount ?? '') ?? 0n;
  return {
    ...call,
    ...own,
    parents,
    round: isPlay ? textOf(fields, 'round_id') : undefined,
    change: { cash: action === 'bet' ? -amount : amount },
    params: {
      ...own.params,
      ...(isPlay && final === (action === 'bet') && { final }),
      ...dialect.paramsOf?.(fields),
      // Whatever the provider did about the failure is in the log, and so has steps of its own.
      ...(action === 'bet' && outcome === 'not-accepted' && { onFailure: 'nothing' }),
    },
  };
}

/** A transaction with the `amount` of `fields`. One that is not valid is sent as it was logged. */
export function transactionOf(
  action: string,
  id: string | undefined,
  fields: unknown,
  currency: string,
): RecordedAction {
  const withheld =
    action === 'bet'
      ? { params: { onFailure: 'nothing' }, fault: { kind: 'drop-request' } }
      : { fault: { kind: 'drop-request', times: EVERY_TRY } };
  const text = textOf(fields, 'amount');
  const amount = parseAmount(text ?? '', { exponent: true });
  return amount !== undefined && amount >= 0n && fitsCurrency(amount, currency)
    ? { action, id, withheld, amount: formatAmount(amount, currency) }
    : { action, id, withheld, params: { rawAmount: text?.slice(0, LONGEST_RAW_AMOUNT) } };
}
