import { amountOf, formatAmount } from '../../src/core/money/amount.js';
import type { Board, Move, Planned, Proposal, Repertoire } from '../../src/core/provider/moves.js';
import { whyNotInCents, type Route } from './call.js';
import { likenesses } from './ids.js';
import { settings } from './settings.js';

type Stage = 'pending' | 'running' | 'paid' | 'unsettled' | 'void';

// No step is forced, so BetMakers itself declines any that the bet's true state rules out. These
// guesses only keep such idle steps few.
const stageAfter: Record<string, Stage> = {
  reserve: 'pending',
  place: 'running',
  confirm: 'running',
  reverse: 'unsettled',
  settle: 'paid',
  resettle: 'paid',
  'cash-out': 'paid',
  reject: 'void',
  refund: 'void',
  cancel: 'void',
};

export const repertoire: Repertoire = {
  offers: (currency) => whyNotInCents(currency) === undefined,
  moves: [
    { weight: 7, staple: true, make: (board) => slip(board, 'place') },
    { weight: 4, make: (board) => slip(board, 'reserve') },
    onBet(5, 'confirm', ['pending'], (board) => ({ options: { amount: part(board) } })),
    onBet(3, 'reject', ['pending']),
    onBet(8, 'settle', ['running', 'unsettled'], result),
    onBet(4, 'refund', ['pending', 'running']),
    onBet(3, 'partial-refund', ['running'], (board) => ({ amount: board.modest() })),
    onBet(3, 'cash-out', ['running'], (board) => ({ amount: board.win() })),
    onBet(3, 'adjust', ['running', 'paid', 'unsettled'], (board) => ({ amount: board.win() })),
    onBet(5, 'reverse', ['paid'], (board) => ({ options: debitType(board) })),
    onBet(5, 'resettle', ['paid'], (board) => ({ ...result(board), options: debitType(board) })),
    {
      weight: 1,
      make(board) {
        const bet = betIn(board, ['pending', 'running']);
        if (bet) board.add({ action: 'cancel', of: [bet] });
      },
    },
    { weight: 6, make: resend },
    { weight: 2, make: malformed },
    { weight: 4, place: 'alone', make: negative },
    { weight: 4, place: 'last', make: borrow },
    { weight: 3, place: 'alone', make: spinBesideHold },
    { weight: 2, place: 'first', make: refundTooMuch },
    {
      weight: 1,
      place: 'alone',
      make(board) {
        if (settings.of(board.sandbox).clientId === undefined) return;
        const options = board.dice.pick([{}, { wrongSecret: true }, { wrongClient: true }]);
        board.add({ action: 'request-token', options, scripted: true });
      },
    },
  ],
};

function slip(board: Board, action: 'place' | 'reserve'): void {
  const { dice, disposable } = board;
  const legs = Array.from({ length: dice.between(2, 20) }, () => ({ odds: '1.01' }));
  const options = {
    accept: action === 'place' ? part(board) : undefined,
    bonus: (disposable && dice.chance(board.hasBonus ? 0.6 : 0.03)) || undefined,
    sharedId: dice.sometimes('shared id', true),
    similarIds: dice.sometimes('similar ids', dice.pick(likenesses)),
    legs: dice.chance(0.05) ? legs : undefined,
    extra: dice.sometimes('extra', board.extra()),
  };
  // A hold whose reply is lost is never released.
  board.add({ action, amount: board.stake(), options, answered: !disposable });
}

function part(board: Board): string | undefined {
  return board.dice.sometimes('part', board.modest());
}

/** A win names its amount, as the stake times the odds could pass the config's limit. */
function result(board: Board): Partial<Proposal> {
  return board.dice.chance(0.3) ? { params: { result: 'lost' } } : { amount: board.win() };
}

function debitType({ dice }: Board) {
  return { type: dice.chance(0.5) ? 'deductbetwin' : undefined };
}

function betIn(board: Board, stages: Stage[], whose?: 'others'): Planned | undefined {
  const latest = new Map<Planned, Stage | undefined>();
  for (const step of board.earlier(Object.keys(stageAfter), whose)) {
    latest.set(step.of?.[0] ?? step, stageAfter[step.action]);
  }
  const fitting = [...latest].filter(([, stage]) => stage && stages.includes(stage));
  return board.dice.pick(fitting)?.[0];
}

function onBet(
  weight: number,
  action: string,
  stages: Stage[],
  details: (board: Board) => Partial<Proposal> = () => ({}),
): Move {
  return {
    weight,
    make(board) {
      const bet = betIn(board, stages);
      if (!bet) return;
      const { options, ...rest } = details(board);
      const extra = board.dice.sometimes('extra', board.extra());
      board.add({ ...rest, action, of: [bet], options: { ...options, extra } });
    },
  };
}

function resend(board: Board): void {
  const { dice } = board;
  const step = dice.pick(board.earlier([...Object.keys(stageAfter), 'partial-refund', 'adjust']));
  if (!step) return;
  const call = step.of ? undefined : dice.pick([undefined, 'reserve', 'confirm']);
  const amount = dice.sometimes('reused id', board.modest());
  board.add({ action: 'resend', of: [step], options: { call, amount } });
}

function malformed(board: Board): void {
  const { hooks, players } = board.sandbox.settings;
  const hasToken = hooks !== undefined || players.every(({ token }) => token !== undefined);
  const params = board.dice.pick([
    { badAmount: 'negative' },
    { badAmount: 'text' },
    { unknownPlayer: true },
    ...(hasToken
      ? [{ badToken: true }, { spoilToken: board.dice.pick(['missing', 'empty', 'altered']) }]
      : []),
  ]);
  board.add({ action: 'reserve', amount: board.modest(), params, scripted: true });
}

/** The stages in which BetMakers makes each later call. */
const stagesFor: Record<Exclude<Route, 'reserve'>, Stage[]> = {
  confirm: ['pending'],
  refundBet: ['pending', 'running'],
  settleBet: ['running'],
  credit: ['running', 'paid'],
  debit: ['paid'],
};
const laterRoutes = ['confirm', 'refundBet', 'settleBet', 'credit', 'debit'] as const;

function negative(board: Board): void {
  const call = board.dice.pick(laterRoutes);
  const bet = betIn(board, stagesFor[call]);
  if (!bet) return;
  const params = { call, amount: board.modest() };
  board.add({ action: 'send-negative', of: [bet], params, scripted: true });
}

/** It ends the run, as the other player's balance is not audited afterwards. */
function borrow(board: Board): void {
  const route = board.dice.pick(laterRoutes);
  const bet = betIn(board, stagesFor[route], 'others');
  if (!bet || !board.disposable) return;
  const call = board.dice.pick([
    { action: 'borrow-bet', params: { call: route } },
    { action: 'borrow-token', params: { amount: board.modest() } },
  ]);
  board.add({ ...call, of: [bet], scripted: true });
}

function spinBesideHold(board: Board): void {
  if (!board.hasCasino) return;
  board.add({ action: 'reserve', amount: board.modest(), answered: !board.disposable });
  board.add({ action: 'bet', by: 'casino', amount: board.stake(), scripted: true });
}

/** It opens the run, where the bet is sure to be as the forced refund needs it. */
function refundTooMuch(board: Board): void {
  const { dice } = board;
  const scripted = true;
  const action = dice.pick(['place', 'reserve']);
  const isSecond = dice.chance(0.6);
  const params = { amount: board.modest() };
  const of = [board.add({ action, params, scripted })];
  const needs = isSecond ? [board.add({ action: 'refund', of, scripted })] : [];
  const amount = isSecond ? undefined : formatAmount(3n * amountOf(params.amount), board.currency);
  board.add({
    action: 'refund',
    of,
    params: { force: true, ...(amount && { amount }) },
    needs,
    scripted,
  });
}
