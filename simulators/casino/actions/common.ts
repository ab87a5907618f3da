import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  amountInput,
  currencyCode,
  deliver,
  editParams,
  flag,
  formatAmount,
  InputError,
  parseAmount,
  subunitOf,
  text,
  unknownPlayerId,
  type AmountInput,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import {
  freshId,
  outcomeOf,
  type CasinoCall,
  type MoneyAction,
  type MoneyCall,
  type Particulars,
} from '../call.js';
import type { Casino } from '../dialect.js';
import type { CasinoTransaction, Session } from '../state.js';
import { idForms, numericId } from './numeric-id.js';

export const callParams = {
  ...editParams,
  currency: currencyCode.optional().describe("Send this currency in place of the player's."),
  unknownPlayer: flag.default(false).describe('Send an id that nobody has.'),
};

export const moneyParams = {
  ...callParams,
  id: text
    .optional()
    .describe('A name for the transaction id. Two steps with one name share the id.'),
  idForm: z
    .enum(idForms)
    .optional()
    .describe('Make the id read as a number: of 19 digits, of 32, or 0e and 30.'),
  amount: amountInput.optional(),
  rawAmount: z
    .union([z.string(), z.number()])
    .transform(String)
    .optional()
    .describe('Text to send in place of `amount`, unchecked.'),
};

type CallParams = z.output<z.ZodObject<typeof callParams>>;
type MoneyParams = z.output<z.ZodObject<typeof moneyParams>>;

export function hasAmount(params: { amount?: AmountInput; rawAmount?: string }): boolean {
  return params.amount !== undefined || params.rawAmount !== undefined;
}

export const amountNeeded = { path: ['amount'], error: 'is missing. Add it' };

/** The amount to send, if the step gives one. */
export function amountText(
  params: MoneyParams,
  play: Play,
  use?: 'stake' | 'win',
): string | undefined {
  const { amount, rawAmount } = params;
  const { currency } = play.player;
  if (rawAmount === undefined) return amount && formatAmount(play.amount(amount, use), currency);

  // Raw text that is a number needs funds, and meets limits, like any other amount.
  const value = parseAmount(rawAmount) ?? 0n;
  const unit = subunitOf(currency);
  const roundedUp = amountInput.safeParse(
    formatAmount(((value + unit - 1n) / unit) * unit, currency),
  );
  if (value > 0n && roundedUp.success) play.amount(roundedUp.data, use);
  return rawAmount;
}

export function baseCall(
  action: CasinoCall['action'],
  params: CallParams & Particulars,
  play: Play,
  session: Session,
) {
  const { id, currency } = play.player;
  const mismatch = {
    id: params.unknownPlayer ? unknownPlayerId(play) : undefined,
    currency: params.currency === currency ? undefined : params.currency,
  };
  return {
    label:
      play.name === undefined
        ? `the ${action}${action === 'balance' ? ' call' : ''}`
        : `${action} ${play.name}`,
    player: { id, currency },
    mismatch: (mismatch.id ?? mismatch.currency) === undefined ? undefined : mismatch,
    // A wallet may rightly find its player by the session, so a stranger brings one of their own.
    sessionId: params.unknownPlayer ? randomUUID() : session.id,
    gameUuid: session.gameUuid,
    type: params.type,
    unknownGame: params.unknownGame,
  };
}

export function moneyCall(
  casino: Casino,
  action: MoneyAction,
  params: MoneyParams & Particulars,
  play: Play,
  session: Session,
  rest: Pick<MoneyCall, 'amount' | 'roundId' | 'final' | 'parentId' | 'onFailure'>,
): MoneyCall {
  const base = baseCall(action, params, play, session);
  const named = params.id === undefined ? undefined : play.idFor(params.id);
  let transactionId = named === undefined ? freshId() : (casino.transactionId?.(named) ?? named);
  if (params.idForm) {
    transactionId = numericId(params.idForm, play.idFor(''), params.id ?? freshId());
  }
  // The provider would never have sent such a call, so it does not follow it up either.
  const irregular = base.mismatch !== undefined || (parseAmount(rest.amount) ?? -1n) < 0n;
  return {
    ...base,
    ...rest,
    action,
    transactionId,
    onFailure: irregular ? 'nothing' : rest.onFailure,
  };
}

export async function findTransaction(
  casino: Casino,
  tx: Transaction,
  id: string,
): Promise<CasinoTransaction> {
  const transaction = await tx.records.get(casino.state.transactions, id);
  if (!transaction) {
    throw new InputError(
      `\`of\` names ${id}, which is not a bet, win or reversal that ${casino.name} has sent.`,
    );
  }
  return transaction;
}

type Answer = { outcome: ReturnType<typeof outcomeOf>; code?: string; balance?: string };
type Build<Call> = (tx: Transaction) => Promise<Call>;

/** Delivers the call that `build` makes, and tells how its first try went. */
export function callWallet(
  casino: Casino,
  play: Play,
  build: Build<MoneyCall>,
): Promise<Answer & { id: string; round: string; amount: string }>;
export function callWallet(casino: Casino, play: Play, build: Build<CasinoCall>): Promise<Answer>;
export async function callWallet(
  casino: Casino,
  play: Play,
  build: Build<CasinoCall>,
): Promise<Answer> {
  const { call, reply } = await deliver(play, casino.channel, build);
  return {
    ...(call.action !== 'balance' && {
      id: call.transactionId,
      round: call.roundId,
      amount: call.amount,
    }),
    outcome: outcomeOf(reply),
    code: reply?.code,
    balance:
      reply?.balance === undefined ? undefined : formatAmount(reply.balance, call.player.currency),
  };
}
