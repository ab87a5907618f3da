import { amountOf, formatAmount } from '../../src/core/money/amount.js';
import type { Fields } from '../../src/core/edits/edit-fields.js';
import type { Board, Move, Planned } from '../../src/core/provider/moves.js';

const BAD_AMOUNTS = ['-1', '-10.00', '-0.01', 'abc', 'NaN', 'Infinity'] as const;

/** The options that a dialect adds to a call. */
type OwnOptions = (board: Board, action: 'balance' | 'bet' | 'win') => Fields;

/** The options that any money call may have. */
export function callOptions(board: Board): Fields {
  const { dice } = board;
  return {
    id: dice.sometimes('id', board.label()),
    idForm: dice.sometimes('idForm', dice.pick(['digits', 'exponent'])),
    extra: dice.sometimes('extra', board.extra()),
  };
}

/** The moves that every slots provider makes. */
export function casinoMoves(ownOptions: OwnOptions = () => ({})): Move[] {
  const play = (board: Board, action: 'bet' | 'win', round?: Planned) => {
    const { dice } = board;
    const usual = action === 'win';
    board.add({
      action,
      amount: action === 'bet' ? board.stake() : board.win(),
      of: round && [round],
      standsAlone: true,
      options: {
        ...callOptions(board),
        ...ownOptions(board, action),
        round: round ? undefined : dice.sometimes('round', board.text() + board.label()),
        final: dice.chance(usual ? 0.4 : 0.05) ? !usual : undefined,
      },
    });
  };
  const inOpenRound = (action: 'bet' | 'win') => (board: Board) => {
    const round = board.dice.pick(openRounds(board));
    if (round) play(board, action, round);
  };

  return [
    { weight: 8, staple: true, make: (board) => play(board, 'bet') },
    { weight: 4, make: inOpenRound('bet') },
    { weight: 8, make: inOpenRound('win') },
    { weight: 2, make: (board) => play(board, 'win') },
    {
      weight: 2,
      make(board) {
        const extra = board.dice.sometimes('extra', board.extra());
        board.add({ action: 'balance', options: { extra, ...ownOptions(board, 'balance') } });
      },
    },
    { weight: 6, make: (board) => follow(board, 'resend', ['bet', 'win', 'refund', 'rollback']) },
    {
      weight: 1,
      place: 'alone',
      make(board) {
        if (board.disposable && !board.blocked) board.add({ action: 'launch', scripted: true });
      },
    },
    {
      weight: 1,
      make(board) {
        const action = board.dice.pick(['refund', 'rollback']);
        board.add({ action, amount: board.modest(), options: callOptions(board) });
      },
    },
    {
      // Most runs have one player, and give it no occasion.
      weight: 5,
      place: 'alone',
      make(board) {
        const theirs = board.dice.pick(board.earlier(['bet', 'win'], 'others'));
        if (theirs) board.add({ action: reversalOf(board, theirs), of: [theirs], scripted: true });
      },
    },
    { weight: 2, make: malformed },
    { weight: 1, place: 'alone', make: reusedId },
    { weight: 2, place: 'alone', make: forgedFirst },
    { weight: 2, place: 'alone', make: misaddressedReversal },
    { weight: 1, place: 'alone', make: overstatedReversal },
    { weight: 1, place: 'alone', make: undoneIdleRefund },
  ];
}

/** For a dialect that has the shared `reversalActions`. */
export const reversalMoves: Move[] = [
  { weight: 5, make: (board) => follow(board, 'refund', ['bet', 'win'], callOptions(board)) },
  { weight: 4, make: (board) => follow(board, 'rollback', ['bet', 'win'], callOptions(board)) },
];

/** Grants a promotion, and plays it out. */
export function campaign(grant: string, action: string): Move {
  return {
    weight: 1,
    place: 'alone',
    make(board) {
      if (board.blocked) return;
      const count = board.dice.between(1, 2);
      const of = [board.add({ action: grant, params: { count }, scripted: true })];
      for (let played = 0; played < count; played++) {
        board.add({ action, of, options: { win: board.win() } });
      }
    },
  };
}

/** Adds `action` for one earlier call, if there is one. */
export function follow(board: Board, action: string, earlier: string[], options?: Fields): void {
  const call = board.dice.pick(board.earlier(earlier));
  if (call) board.add({ action, of: [call], options });
}

/** The bet or win that opened the round of a call. */
export function openerOf(call: Planned): Planned {
  const [parent] = call.of ?? [];
  return parent ? openerOf(parent) : call;
}

/** A game plays on only in a round that it has not closed, and whose first bet it saw answered. */
function openRounds(board: Board): Planned[] {
  const closed = board
    .earlier(['bet', 'win'])
    .filter(({ action, options }) => (options?.final ?? action === 'win') === true)
    .map(openerOf);
  return board
    .earlier(['bet'])
    .filter((bet) => !bet.of && !closed.includes(bet))
    .filter(({ fault }) => !fault || fault.kind === 'duplicate');
}

function malformed(board: Board): void {
  const { dice } = board;
  const action = dice.pick(['bet', 'win']);
  const flaw = dice.pick(['amount', 'player', 'currency']);
  const call = { action, scripted: true };
  if (flaw === 'amount') board.add({ ...call, params: { rawAmount: dice.pick(BAD_AMOUNTS) } });
  else if (flaw === 'player') {
    board.add({ ...call, amount: board.modest(), params: { unknownPlayer: true } });
  }
  // A wallet may keep a second balance for the player, which could not be put back.
  else if (board.disposable && board.currency !== 'CHF') {
    board.add({ ...call, params: { amount: '1', currency: 'CHF' } });
  }
}

function reversalOf({ dice }: Board, { action }: Planned): string {
  return action === 'bet' ? dice.pick(['refund', 'rollback']) : 'rollback';
}

/** A call that no other move will name. */
function ownPlay(board: Board): Planned {
  return board.add({
    action: board.dice.pick(['bet', 'bet', 'win']),
    amount: board.modest(),
    scripted: true,
  });
}

function forgedFirst(board: Board): void {
  const { dice } = board;
  const first = ownPlay(board);
  const action = dice.pick(['bet', 'win', reversalOf(board, first)]);
  const isPlay = action === 'bet' || action === 'win';
  const params = {
    id: board.label(),
    ...(isPlay && { amount: board.modest(), round: board.label() }),
  };
  const call = { action, params, of: isPlay ? undefined : [first], scripted: true };
  board.add({ ...call, fault: { kind: dice.pick(['bad-signature', 'stale-signature']) } });
  board.add(call);
}

function misaddressedReversal(board: Board): void {
  const parent = ownPlay(board);
  const other = board.dice.pick(['USD', 'CHF'].filter((code) => code !== board.currency));
  const params =
    board.disposable && board.dice.chance(0.6) ? { currency: other } : { unknownPlayer: true };
  board.add({ action: reversalOf(board, parent), of: [parent], params, scripted: true });
}

function overstatedReversal(board: Board): void {
  const parent = ownPlay(board);
  const amount = formatAmount(amountOf(parent.amount ?? '0') * 3n, board.currency);
  board.add({
    action: reversalOf(board, parent),
    of: [parent],
    params: { amount },
    scripted: true,
  });
}

function undoneIdleRefund(board: Board): void {
  const refund = board.add({ action: 'refund', amount: board.modest(), scripted: true });
  board.add({ action: 'rollback', of: [refund], scripted: true });
}

function reusedId(board: Board): void {
  const call = { action: board.dice.pick(['bet', 'win']), scripted: true };
  const params = { id: board.label(), round: board.label() };
  const first = board.add({ ...call, params, amount: board.modest() });
  board.add({ ...call, params, amount: board.modest(), needs: [first] });
}
