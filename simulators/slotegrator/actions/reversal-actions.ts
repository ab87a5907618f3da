import { z } from 'zod';
import {
  amountOf,
  defineAction,
  flag,
  formatAmount,
  InputError,
  integer,
  oneOrMore,
  parseAmount,
  subunitOf,
  text,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import {
  amountText,
  callWallet,
  findTransaction,
  hasAmount,
  moneyCall,
  moneyParams,
} from '../../casino/actions/common.js';
import { moneyFields } from '../../casino/actions/result-fields.js';
import { freshId, type Listed, type MoneyCall } from '../../casino/call.js';
import { currentSessionOf } from '../../casino/sessions.js';
import { casino } from '../channel.js';
import { particulars } from './particulars.js';

// PHP reads 1,000 fields of a form by default, and an entry has four.
const LONGEST_LIST = 200;

const namesOrInvents = (params: Parameters<typeof hasAmount>[0] & { of?: unknown }) =>
  params.of !== undefined || hasAmount(params);
const nothingNamed = {
  error: 'needs `of`, to name what it undoes, or an `amount`, for a bet that was never sent',
};

const refund = defineAction({
  name: 'refund',
  summary: 'Give a stake back. Slotegrator states all of it; `amount` states another.',
  params: z
    .strictObject({
      ...moneyParams,
      of: text.optional().describe('The bet. Without it, one that was never sent.'),
      otherRound: flag.default(false).describe("Send it under a new round, not the bet's."),
      ...particulars.refund,
    })
    .refine(namesOrInvents, nothingNamed),
  result: moneyFields,
  run: (params, play) => {
    const amount = amountText(params, play);
    return callWallet(casino, play, async (tx) => {
      const { session } = await currentSessionOf(casino, tx, play);
      const bet = params.of === undefined ? undefined : await findUndoable(tx, params.of);
      const call = moneyCall(casino, 'refund', params, play, session, {
        amount: amount ?? bet?.amount ?? '',
        roundId: bet && !params.otherRound ? bet.roundId : freshId(),
        parentId: params.of ?? freshId(),
        final: true,
        onFailure: 'resend',
      });
      const astray = strayFrom(play, bet ? [bet] : []) ?? (params.otherRound ? 'round' : undefined);
      return { ...call, type: bet?.type, campaign: bet?.campaign, astray };
    });
  },
});

const rollback = defineAction({
  name: 'rollback',
  summary: 'Undo a list of bets, wins and refunds.',
  params: z
    .strictObject({
      ...moneyParams,
      of: oneOrMore(text)
        .refine((ids) => ids.length > 0 && ids.length <= LONGEST_LIST, {
          error: `must list from 1 to ${LONGEST_LIST} transactions`,
        })
        .optional()
        .describe('What it undoes. Without it, a bet that was never sent.'),
      lostBets: integer(0, LONGEST_LIST - 1)
        .default(0)
        .describe('How many bets that were never sent to list before the rest.'),
      ...particulars.rollback,
    })
    .refine(namesOrInvents, nothingNamed)
    .refine((params) => !hasAmount(params) || (params.of?.length ?? 0) <= 1, {
      path: ['amount'],
      error: 'is that of one entry. Leave it out, or list one transaction in `of`',
    })
    .refine(({ of, lostBets }) => (of?.length ?? 1) + lostBets <= LONGEST_LIST, {
      path: ['lostBets'],
      error: `makes the list longer than ${LONGEST_LIST}`,
    }),
  result: moneyFields,
  run: (params, play) => {
    const stated = amountText(params, play);
    return callWallet(casino, play, async (tx) => {
      const { session } = await currentSessionOf(casino, tx, play);
      const calls: MoneyCall[] = [];
      for (const id of new Set(params.of)) calls.push(await findUndoable(tx, id));
      const sum = calls.reduce((total, { amount }) => total + amountOf(amount), 0n);
      const call = moneyCall(casino, 'rollback', params, play, session, {
        amount: stated ?? formatAmount(sum, play.player.currency),
        roundId: calls[0]?.roundId ?? freshId(),
        final: true,
        onFailure: 'resend',
      });
      const listed: Listed[] =
        calls.length > 0
          ? calls.map(({ action, transactionId, amount, type, parentId }) => ({
              action,
              transactionId,
              amount: stated ?? amount,
              type,
              parentId,
            }))
          : [{ action: 'bet', transactionId: freshId(), amount: call.amount }];
      const amount = formatAmount(subunitOf(play.player.currency), play.player.currency);
      const lost = Array.from({ length: params.lostBets }, (): Listed => ({
        action: 'bet',
        transactionId: freshId(),
        amount,
      }));
      return { ...call, listed: [...lost, ...listed], astray: strayFrom(play, calls) };
    });
  },
});

export const reversalActions = [refund, rollback];

async function findUndoable(tx: Transaction, id: string): Promise<MoneyCall> {
  const { call } = await findTransaction(casino, tx, id);
  if (call.action !== 'rollback' && (parseAmount(call.amount) ?? -1n) >= 0n) return call;
  throw new InputError(
    `\`of\` names ${call.label}, which cannot be undone. Name a bet, win or refund with a valid amount.`,
  );
}

function strayFrom({ player }: Play, calls: MoneyCall[]): 'player' | undefined {
  return calls.some((call) => call.player.id !== player.id) ? 'player' : undefined;
}
