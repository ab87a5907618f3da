import {
  amountOf,
  formatAmount,
  type Move,
  type MoveSet,
  type PlanBuilder,
  type Planned,
  type Proposal,
} from '../../src/core/index.js';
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

export const moveSet: MoveSet = {
  offers: (currency) => whyNotInCents(currency) === undefined,
  moves: [
    { weight: 7, staple: true, make: (builder) => slip(builder, 'place') },
    { weight: 4, make: (builder) => slip(builder, 'reserve') },
    onBet(5, 'confirm', ['pending'], (builder) => ({ options: { amount: part(builder) } })),
    onBet(3, 'reject', ['pending']),
    onBet(8, 'settle', ['running', 'unsettled'], result),
    onBet(4, 'refund', ['pending', 'running']),
    onBet(3, 'partial-refund', ['running'], (builder) => ({ amount: builder.modest() })),
    onBet(3, 'cash-out', ['running'], (builder) => ({ amount: builder.win() })),
    onBet(3, 'adjust', ['running', 'paid', 'unsettled'], (builder) => ({ amount: builder.win() })),
    onBet(5, 'reverse', ['paid'], (builder) => ({ options: debitType(builder) })),
    onBet(5, 'resettle', ['paid'], (builder) => ({
      ...result(builder),
      options: debitType(builder),
    })),
    {
      weight: 1,
      make(builder) {
        const bet = betIn(builder, ['pending', 'running']);
        if (bet) builder.add({ action: 'cancel', of: [bet] });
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
      make(builder) {
        if (settings.of(builder.sandbox).clientId === undefined) return;
        const options = builder.random.pick([{}, { wrongSecret: true }, { wrongClient: true }]);
        builder.add({ action: 'request-token', options, scripted: true });
      },
    },
  ],
};

function slip(builder: PlanBuilder, action: 'place' | 'reserve'): void {
  const { random, disposable } = builder;
  const legs = Array.from({ length: random.between(2, 20) }, () => ({ odds: '1.01' }));
  const options = {
    accept: action === 'place' ? part(builder) : undefined,
    bonus: (disposable && random.chance(builder.hasBonus ? 0.6 : 0.03)) || undefined,
    sharedId: random.sometimes('shared id', true),
    similarIds: random.sometimes('similar ids', random.pick(likenesses)),
    legs: random.chance(0.05) ? legs : undefined,
    extra: random.sometimes('extra', builder.extra()),
  };
  // A hold whose reply is lost is never released.
  builder.add({ action, amount: builder.stake(), options, answered: !disposable });
}

function part(builder: PlanBuilder): string | undefined {
  return builder.random.sometimes('part', builder.modest());
}

/** A win names its amount, as the stake times the odds could pass the config's limit. */
function result(builder: PlanBuilder): Partial<Proposal> {
  return builder.random.chance(0.3) ? { params: { result: 'lost' } } : { amount: builder.win() };
}

function debitType({ random }: PlanBuilder) {
  return { type: random.chance(0.5) ? 'deductbetwin' : undefined };
}

function betIn(builder: PlanBuilder, stages: Stage[], whose?: 'others'): Planned | undefined {
  const latest = new Map<Planned, Stage | undefined>();
  for (const step of builder.earlier(Object.keys(stageAfter), whose)) {
    latest.set(step.of?.[0] ?? step, stageAfter[step.action]);
  }
  const fitting = [...latest].filter(([, stage]) => stage && stages.includes(stage));
  return builder.random.pick(fitting)?.[0];
}

function onBet(
  weight: number,
  action: string,
  stages: Stage[],
  details: (builder: PlanBuilder) => Partial<Proposal> = () => ({}),
): Move {
  return {
    weight,
    make(builder) {
      const bet = betIn(builder, stages);
      if (!bet) return;
      const { options, ...rest } = details(builder);
      const extra = builder.random.sometimes('extra', builder.extra());
      builder.add({ ...rest, action, of: [bet], options: { ...options, extra } });
    },
  };
}

function resend(builder: PlanBuilder): void {
  const { random } = builder;
  const step = random.pick(
    builder.earlier([...Object.keys(stageAfter), 'partial-refund', 'adjust']),
  );
  if (!step) return;
  const call = step.of ? undefined : random.pick([undefined, 'reserve', 'confirm']);
  const amount = random.sometimes('reused id', builder.modest());
  builder.add({ action: 'resend', of: [step], options: { call, amount } });
}

function malformed(builder: PlanBuilder): void {
  const { hooks, players } = builder.sandbox.settings;
  const hasToken = hooks !== undefined || players.every(({ token }) => token !== undefined);
  const params = builder.random.pick([
    { badAmount: 'negative' },
    { badAmount: 'text' },
    { unknownPlayer: true },
    ...(hasToken
      ? [{ badToken: true }, { spoilToken: builder.random.pick(['missing', 'empty', 'altered']) }]
      : []),
  ]);
  builder.add({ action: 'reserve', amount: builder.modest(), params, scripted: true });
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

function negative(builder: PlanBuilder): void {
  const call = builder.random.pick(laterRoutes);
  const bet = betIn(builder, stagesFor[call]);
  if (!bet) return;
  const params = { call, amount: builder.modest() };
  builder.add({ action: 'send-negative', of: [bet], params, scripted: true });
}

/** It ends the run, as the other player's balance is not audited afterwards. */
function borrow(builder: PlanBuilder): void {
  const route = builder.random.pick(laterRoutes);
  const bet = betIn(builder, stagesFor[route], 'others');
  if (!bet || !builder.disposable) return;
  const call = builder.random.pick([
    { action: 'borrow-bet', params: { call: route } },
    { action: 'borrow-token', params: { amount: builder.modest() } },
  ]);
  builder.add({ ...call, of: [bet], scripted: true });
}

function spinBesideHold(builder: PlanBuilder): void {
  if (!builder.hasCasino) return;
  builder.add({ action: 'reserve', amount: builder.modest(), answered: !builder.disposable });
  builder.add({ action: 'bet', by: 'casino', amount: builder.stake(), scripted: true });
}

/** It opens the run, where the bet is sure to be as the forced refund needs it. */
function refundTooMuch(builder: PlanBuilder): void {
  const { random } = builder;
  const scripted = true;
  const action = random.pick(['place', 'reserve']);
  const isSecond = random.chance(0.6);
  const params = { amount: builder.modest() };
  const of = [builder.add({ action, params, scripted })];
  const needs = isSecond ? [builder.add({ action: 'refund', of, scripted })] : [];
  const amount = isSecond
    ? undefined
    : formatAmount(3n * amountOf(params.amount), builder.currency);
  builder.add({
    action: 'refund',
    of,
    params: { force: true, ...(amount && { amount }) },
    needs,
    scripted,
  });
}
