import { z } from 'zod';
import {
  defineAction,
  editParams,
  flag,
  SkipScenario,
  text,
  type ActionResult,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import { freshId } from '../call.js';
import type { Casino } from '../dialect.js';
import { launch, currentSessionOf } from '../sessions.js';
import { amountNeeded, amountText, baseCall, callParams, callWallet } from './common.js';
import { findTransaction, hasAmount, moneyCall, moneyParams } from './common.js';
import { answerFields, moneyFields } from './result-fields.js';

const roundParams = {
  round: text.optional().describe('A name for the round. Steps with one name share the round.'),
  of: text.optional().describe('An earlier bet or win, whose round this call joins.'),
};

/** Launching a game, and playing it. `particulars` are the parameters of this dialect alone. */
export function playActions(
  casino: Casino,
  particulars: Partial<Record<'balance' | 'bet' | 'win', z.ZodRawShape>> = {},
) {
  const enterRound = async (
    tx: Transaction,
    play: Play,
    { round, of, final }: { round?: string; of?: string; final: boolean },
    joinOpenRound: boolean,
  ) => {
    const current = await currentSessionOf(casino, tx, play);
    let roundId = (joinOpenRound ? current.openRoundId : undefined) ?? freshId();
    if (round !== undefined) roundId = play.idFor(round);
    else if (of !== undefined) roundId = (await findTransaction(casino, tx, of)).call.roundId;
    const closesOpenRound = final && roundId === current.openRoundId;
    if (!final || closesOpenRound) {
      await tx.records.put(casino.state.sessionByPlayer, current.playerId, {
        ...current,
        openRoundId: final ? undefined : roundId,
      });
    }
    return { session: current.session, roundId };
  };

  return [
    defineAction({
      name: 'launch',
      summary: "Open a new game session, through the wallet's launch hook if it has one.",
      params: z.strictObject({ gameUuid: text.optional() }),
      result: {
        id: "The session's id.",
        outcome: '`refused` if the step expects that and the launch hook says no.',
      },
      async run({ gameUuid }, play) {
        if (play.origin && play.player.sessionId !== undefined) {
          throw new SkipScenario('It needs a second game session: add the launch hook.');
        }
        const { id } = await launch(casino, play, gameUuid);
        return { id, outcome: 'accepted' as ActionResult['outcome'] };
      },
    }),
    defineAction({
      name: 'balance',
      summary: "Ask for the player's balance.",
      params: z.strictObject({ ...callParams, ...particulars.balance }),
      result: answerFields,
      run: (params, play) =>
        callWallet(casino, play, async (tx) => {
          const { session } = await currentSessionOf(casino, tx, play);
          return { ...baseCall('balance', params, play, session), action: 'balance' };
        }),
    }),
    defineAction({
      name: 'bet',
      summary: 'Debit a stake, in a new round unless one is named.',
      params: z
        .strictObject({
          ...moneyParams,
          ...roundParams,
          ...particulars.bet,
          final: flag.default(false).describe('Whether it closes the round.'),
          onFailure: z
            .enum(['refund', 'resend', 'nothing'])
            .default('refund')
            .describe('What follows an error or a missing reply.'),
        })
        .refine(hasAmount, amountNeeded),
      result: moneyFields,
      run: (params, play) => {
        const amount = amountText(params, play, 'stake') ?? '';
        return callWallet(casino, play, async (tx) => {
          const { session, roundId } = await enterRound(tx, play, params, false);
          const { final, onFailure } = params;
          return moneyCall(casino, 'bet', params, play, session, {
            amount,
            roundId,
            final,
            onFailure,
          });
        });
      },
    }),
    defineAction({
      name: 'win',
      summary: "Credit a payout, in the last bet's round if that is open and no other is named.",
      params: z
        .strictObject({
          ...moneyParams,
          ...roundParams,
          ...particulars.win,
          final: flag.default(true).describe('Whether it closes the round.'),
        })
        .refine(hasAmount, amountNeeded),
      result: moneyFields,
      run: (params, play) => {
        const amount = amountText(params, play, 'win') ?? '';
        return callWallet(casino, play, async (tx) => {
          const { session, roundId } = await enterRound(tx, play, params, true);
          const { final } = params;
          return moneyCall(casino, 'win', params, play, session, {
            amount,
            roundId,
            final,
            onFailure: 'resend',
          });
        });
      },
    }),
    defineAction({
      name: 'resend',
      summary: 'Deliver an earlier bet, win or reversal to the wallet again, signed afresh.',
      params: z.strictObject({ of: text, ...editParams }),
      result: moneyFields,
      run: ({ of }, play) =>
        callWallet(casino, play, async (tx) => ({
          ...(await findTransaction(casino, tx, of)).call,
          onFailure: 'nothing',
        })),
    }),
  ];
}
