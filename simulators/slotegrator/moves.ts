import type { Fields } from '../../src/core/edits/edit-fields.js';
import type { Board, Repertoire } from '../../src/core/provider/moves.js';
import { callOptions, campaign, casinoMoves, follow, openerOf } from '../casino/moves.js';
import { optionalFields } from './actions/particulars.js';
import { betTypes, winTypes } from './specs.js';

const LONGEST_ROUND = 14;

export const repertoire: Repertoire = {
  staleBy: '1m',
  moves: [
    ...casinoMoves(ownOptions),
    campaign('grant-free-spins', 'free-spin'),
    { weight: 5, make: (board) => follow(board, 'refund', ['bet'], refundOptions(board)) },
    // Slotegrator's validator sends this.
    { weight: 1, make: (board) => follow(board, 'refund', ['win']) },
    { weight: 7, make: rollback },
    { weight: 1, place: 'alone', make: longRound },
    { weight: 2, place: 'alone', make: undoneRefund },
    { weight: 1, place: 'last', make: fourDecimals },
  ],
};

function ownOptions({ dice }: Board, action: keyof typeof optionalFields): Fields {
  const omit = dice.sometimes('omit', dice.pick(optionalFields[action]));
  if (action === 'balance') return { omit };
  const types = { bet: betTypes, win: winTypes, refund: [], rollback: [] }[action];
  // A free spin belongs to a campaign.
  const type = dice.sometimes('type', dice.pick(types.filter((one) => one !== 'freespin')));
  return { omit, type, unknownGame: dice.sometimes('game', true) };
}

function refundOptions(board: Board): Fields {
  const otherRound = board.dice.chance(0.3) || undefined;
  return { ...callOptions(board), ...ownOptions(board, 'refund'), otherRound };
}

/** Lists some of the calls of one round. */
function rollback(board: Board): void {
  const { dice } = board;
  const calls = board.earlier(['bet', 'win', 'refund']);
  const first = dice.pick(calls);
  if (!first) return;
  const of = calls.filter(
    (call) => call === first || (openerOf(call) === openerOf(first) && dice.chance(0.6)),
  );
  const options = { ...callOptions(board), ...ownOptions(board, 'rollback') };
  board.add({ action: 'rollback', of, options });
}

function longRound(board: Board): void {
  const bet = { action: 'bet', amount: board.modest(), scripted: true };
  const params = { round: board.label() };
  const length = board.dice.between(2, LONGEST_ROUND);
  const of = Array.from({ length }, () => board.add({ ...bet, params }));
  board.add({
    action: 'rollback',
    of,
    options: { lostBets: board.dice.pick([undefined, undefined, 20, 100]) },
  });
}

function undoneRefund(board: Board): void {
  const scripted = true;
  const bet = board.add({ action: 'bet', amount: board.modest(), scripted });
  const refund = board.add({ action: 'refund', of: [bet], scripted });
  board.add({ action: 'rollback', of: board.dice.pick([[refund], [bet, refund]]) });
}

/** It comes last, since a wallet that rounds would be blamed for each later balance too. */
function fourDecimals(board: Board): void {
  if (!board.disposable || board.currency !== 'EUR') return;
  const rawAmount = `0.00${board.dice.between(1, 9)}${board.dice.between(1, 9)}`;
  board.add({ action: board.dice.pick(['bet', 'win']), params: { rawAmount }, scripted: true });
}
