import type { Fields, MoveSet, PlanBuilder } from '../../src/core/index.js';
import { callOptions, campaign, casinoMoves, follow, openerOf } from '../casino/moves.js';
import { optionalFields } from './actions/particulars.js';
import { betTypes, winTypes } from './specs.js';

const LONGEST_ROUND = 14;

export const moveSet: MoveSet = {
  staleBy: '1m',
  moves: [
    ...casinoMoves(ownOptions),
    campaign('grant-free-spins', 'free-spin'),
    { weight: 5, make: (builder) => follow(builder, 'refund', ['bet'], refundOptions(builder)) },
    // Slotegrator's validator sends this.
    { weight: 1, make: (builder) => follow(builder, 'refund', ['win']) },
    { weight: 7, make: rollback },
    { weight: 1, place: 'alone', make: longRound },
    { weight: 2, place: 'alone', make: undoneRefund },
    { weight: 1, place: 'last', make: fourDecimals },
  ],
};

function ownOptions({ random }: PlanBuilder, action: keyof typeof optionalFields): Fields {
  const omit = random.sometimes('omit', random.pick(optionalFields[action]));
  if (action === 'balance') return { omit };
  const types = { bet: betTypes, win: winTypes, refund: [], rollback: [] }[action];
  // A free spin belongs to a campaign.
  const type = random.sometimes('type', random.pick(types.filter((one) => one !== 'freespin')));
  return { omit, type, unknownGame: random.sometimes('game', true) };
}

function refundOptions(builder: PlanBuilder): Fields {
  const otherRound = builder.random.chance(0.3) || undefined;
  return { ...callOptions(builder), ...ownOptions(builder, 'refund'), otherRound };
}

/** Lists some of the calls of one round. */
function rollback(builder: PlanBuilder): void {
  const { random } = builder;
  const calls = builder.earlier(['bet', 'win', 'refund']);
  const first = random.pick(calls);
  if (!first) return;
  const of = calls.filter(
    (call) => call === first || (openerOf(call) === openerOf(first) && random.chance(0.6)),
  );
  const options = { ...callOptions(builder), ...ownOptions(builder, 'rollback') };
  builder.add({ action: 'rollback', of, options });
}

function longRound(builder: PlanBuilder): void {
  const bet = { action: 'bet', amount: builder.modest(), scripted: true };
  const params = { round: builder.label() };
  const length = builder.random.between(2, LONGEST_ROUND);
  const of = Array.from({ length }, () => builder.add({ ...bet, params }));
  builder.add({
    action: 'rollback',
    of,
    options: { lostBets: builder.random.pick([undefined, undefined, 20, 100]) },
  });
}

function undoneRefund(builder: PlanBuilder): void {
  const scripted = true;
  const bet = builder.add({ action: 'bet', amount: builder.modest(), scripted });
  const refund = builder.add({ action: 'refund', of: [bet], scripted });
  builder.add({ action: 'rollback', of: builder.random.pick([[refund], [bet, refund]]) });
}

/** It comes last, since a wallet that rounds would be blamed for each later balance too. */
function fourDecimals(builder: PlanBuilder): void {
  if (!builder.disposable || builder.currency !== 'EUR') return;
  const rawAmount = `0.00${builder.random.between(1, 9)}${builder.random.between(1, 9)}`;
  builder.add({
    action: builder.random.pick(['bet', 'win']),
    params: { rawAmount },
    scripted: true,
  });
}
