import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  amountInput,
  amountOf,
  defineAction,
  editCall,
  findForgery,
  formatAmount,
  InputError,
  unknownPlayerId,
  type Amount,
  type Edits,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import { placementFor, type PlayerToken } from '../auth/player-token.js';
import { book, callFor, confirming, refunding } from '../build-calls.js';
import { whyNotInCents } from '../call.js';
import { channel } from '../channel.js';
import { acceptanceId } from '../conclude.js';
import { idPatternOf } from '../ids.js';
import { newBet } from '../new-bet.js';
import { bets, type Bet } from '../state.js';
import { admitPlayer } from './admit-player.js';
import {
  aboveZero,
  betParams,
  callWallet,
  declined,
  Declined,
  isForeign,
  moveBet,
  unplayable,
  type BetParams,
} from './common.js';
import { callFields } from './result-fields.js';
import { slipParams, type Slip } from './slip.js';

const accept = amountInput
  .optional()
  .describe('The part of the stake that is accepted. By default, all.');

export const placementActions = [
  defineAction({
    name: 'place',
    summary: 'Place a bet: reserve its stake and, if the wallet holds that, confirm it.',
    params: z.strictObject({ ...slipParams, accept }),
    result: callFields,
    async run(params, play) {
      const accepted = params.accept && play.amount(params.accept);
      const reserved = await reserve(
        params,
        { ...play, edits: editsWithout(play.edits, /^betMetadata\b/) },
        { toAccept: (stake) => accepted ?? stake },
      );
      if (reserved.status !== 'pending' || play.scope.halted) return reserved;
      const of = reserved.id;
      const edits = editsWithout(play.edits, /^(token|metadata)\b/);
      const second = { ...play, edits: edits && { ...edits, rawBody: undefined } };
      return { ...(await confirm({ of, force: false }, second, accepted)), id: of };
    },
  }),
  defineAction({
    name: 'reserve',
    summary: 'Reserve the stake of a new bet, and leave it pending.',
    params: z.strictObject(slipParams),
    result: callFields,
    run: (params, play) => reserve(params, play),
  }),
  defineAction({
    name: 'confirm',
    summary: 'Accept a pending bet, in full or in part.',
    params: z.strictObject({ ...betParams, amount: accept }),
    result: callFields,
    run: (params, play) => confirm(params, play, params.amount && play.amount(params.amount)),
  }),
  defineAction({
    name: 'reject',
    summary: 'Turn a pending bet down, and refund its stake.',
    params: z.strictObject(betParams),
    result: callFields,
    run: (params, play) =>
      moveBet(play, params, ['pending'], (bet, tx) =>
        refunding(tx, { ...bet, reason: 'The bet was not accepted.' }, 'rejected'),
      ),
  }),
];

interface ReserveOptions {
  toAccept?: (stake: Amount) => Amount;
  borrowed?: PlayerToken;
  expiredTokenDigest?: string;
}

export async function reserve(
  slip: Slip,
  play: Play,
  { toAccept, borrowed, expiredTokenDigest }: ReserveOptions = {},
) {
  const { scope, player } = play;
  const misfit = whyNotInCents(player.currency);
  if (misfit) throw unplayable(play, misfit);
  const { read, seesBonus } = scope.accountOf(player.id, player.currency);
  if (slip.bonus && read && !seesBonus) {
    throw unplayable(play, 'It needs the bonus balance: add the test hooks.');
  }
  const stake = play.amount(slip.amount, 'stake');
  // Outside a scenario, nothing says which bets belong together.
  const seed = scope === scope.sandbox.root ? randomUUID() : scope.id;
  const idPattern = slip.similarIds && idPatternOf(seed, slip.similarIds);
  const draft = newBet(play, stake, { ...slip, idPattern });
  const accepted = toAccept?.(stake);
  const { token, refusal: stranger } = await admitPlayer(slip, play, borrowed);
  const refusal = stranger ?? whyNotAccepted(accepted ?? stake, stake);

  const open = async (tx: Transaction, changes: Partial<Bet>) => {
    const bet = { ...draft, createdAtMs: tx.nowMs, ...changes };
    if (await tx.records.add(bets, bet.id, bet)) return bet;
    throw new InputError(`There is a bet ${bet.id} already. Give another \`betId\`, or none.`);
  };
  if (refusal !== undefined) {
    const bet = await scope.transact((tx) => open(tx, { status: 'rejected', reason: refusal }));
    return declined(play, bet, refusal);
  }

  return callWallet(play, async (tx) => {
    const unknownUserId = slip.unknownPlayer ? unknownPlayerId(play) : undefined;
    const placement = await placementFor(tx, unknownUserId ?? player.id, token, slip.metadata);
    const own = {
      ...callFor(tx, { ...draft, createdAtMs: tx.nowMs }, 'reserve', 'reserve', draft.stake),
      placement: {
        ...placement,
        unknownUserId,
        badAmount: slip.badAmount,
        omitsToken: slip.spoilToken === 'missing' || undefined,
      },
      expiredTokenDigest,
    };
    const call = editCall(scope, channel, own, play.edits);
    const isForged = isForeign(play, call);
    const toConfirm = toAccept?.(amountOf(call.amount));
    const bet = await open(tx, {
      stake: call.amount,
      toAccept: toConfirm === undefined ? undefined : formatAmount(toConfirm, player.currency),
      ...(isForged && { status: 'failed', reason: 'The reserve was forged.' }),
    });
    return isForged ? call : book(tx, { bet, call });
  });
}

function confirm(params: BetParams, play: Play, amount: Amount | undefined) {
  return moveBet(play, params, ['pending'], async (bet, tx) => {
    const stake = amountOf(bet.stake);
    const refusal = whyNotAccepted(amount ?? stake, stake);
    if (refusal !== undefined) throw new Declined(bet, refusal);
    if (!findForgery(play.faults)) await tx.timers.cancel(acceptanceId(bet));
    return confirming(tx, bet, aboveZero(bet, amount ?? stake));
  });
}

function whyNotAccepted(accepted: Amount, stake: Amount): string | undefined {
  if (accepted <= 0n) return 'The stake, and what is accepted of it, has to be above zero.';
  return accepted > stake ? 'No more can be accepted than is reserved.' : undefined;
}

/** The edits for one of the two calls of `place`, less those of fields that only the other has. */
function editsWithout(edits: Edits | undefined, others: RegExp): Edits | undefined {
  const extra = Object.entries(edits?.extra ?? {}).filter(([path]) => !others.test(path));
  const omit = edits?.omit?.filter((path) => !others.test(path));
  return edits && { ...edits, extra: edits.extra && Object.fromEntries(extra), omit };
}
