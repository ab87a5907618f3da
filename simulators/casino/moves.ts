import {
  amountOf,
  formatAmount,
  type Fields,
  type Move,
  type PlanBuilder,
  type Planned,
} from '../../src/core/index.js';

const BAD_AMOUNTS = ['-1', '-10.00', '-0.01', 'abc', 'NaN', 'Infinity'] as const;

/** The options that a dialect adds to a call. */
type OwnOptions = (builder: PlanBuilder, action: 'balance' | 'bet' | 'win') => Fields;

/** The options that any money call may have. */
export function callOptions(builder: PlanBuilder): Fields {
  const { random } = builder;
  return {
    id: random.sometimes('id', builder.label()),
    idForm: random.sometimes('idForm', random.pick(['digits', 'exponent'])),
    extra: random.sometimes('extra', builder.extra()),
  };
}

/** The moves that every slots provider makes. */
export function casinoMoves(ownOptions: OwnOptions = () => ({})): Move[] {
  const play = (builder: PlanBuilder, action: 'bet' | 'win', round?: Planned) => {
    const { random } = builder;
    const usual = action === 'win';
    builder.add({
      action,
      amount: action === 'bet' ? builder.stake() : builder.win(),
      of: round && [round],
      standsAlone: true,
      options: {
        ...callOptions(builder),
        ...ownOptions(builder, action),
        round: round ? undefined : random.sometimes('round', builder.text() + builder.label()),
        final: random.chance(usual ? 0.4 : 0.05) ? !usual : undefined,
      },
    });
  };
  const inOpenRound = (action: 'bet' | 'win') => (builder: PlanBuilder) => {
    const round = builder.random.pick(openRounds(builder));
    if (round) play(builder, action, round);
  };

  return [
    { weight: 8, staple: true, make: (builder) => play(builder, 'bet') },
    { weight: 4, make: inOpenRound('bet') },
    { weight: 8, make: inOpenRound('win') },
    { weight: 2, make: (builder) => play(builder, 'win') },
    {
      weight: 2,
      make(builder) {
        const extra = builder.random.sometimes('extra', builder.extra());
        builder.add({ action: 'balance', options: { extra, ...ownOptions(builder, 'balance') } });
      },
    },
    {
      weight: 6,
      make: (builder) => follow(builder, 'resend', ['bet', 'win', 'refund', 'rollback']),
    },
    {
      weight: 1,
      place: 'alone',
      make(builder) {
        if (builder.disposable && !builder.blocked) {
          builder.add({ action: 'launch', scripted: true });
        }
      },
    },
    {
      weight: 1,
      make(builder) {
        const action = builder.random.pick(['refund', 'rollback']);
        builder.add({ action, amount: builder.modest(), options: callOptions(builder) });
      },
    },
    {
      // Most runs have one player, and give it no occasion.
      weight: 5,
      place: 'alone',
      make(builder) {
        const theirs = builder.random.pick(builder.earlier(['bet', 'win'], 'others'));
        if (theirs) {
          builder.add({ action: reversalOf(builder, theirs), of: [theirs], scripted: true });
        }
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
  { weight: 5, make: (builder) => follow(builder, 'refund', ['bet', 'win'], callOptions(builder)) },
  {
    weight: 4,
    make: (builder) => follow(builder, 'rollback', ['bet', 'win'], callOptions(builder)),
  },
];

/** Grants a promotion, and plays it out. */
export function campaign(grant: string, action: string): Move {
  return {
    weight: 1,
    place: 'alone',
    make(builder) {
      if (builder.blocked) return;
      const count = builder.random.between(1, 2);
      const of = [builder.add({ action: grant, params: { count }, scripted: true })];
      for (let played = 0; played < count; played++) {
        builder.add({ action, of, options: { win: builder.win() } });
      }
    },
  };
}

/** Adds `action` for one earlier call, if there is one. */
export function follow(
  builder: PlanBuilder,
  action: string,
  earlier: string[],
  options?: Fields,
): void {
  const call = builder.random.pick(builder.earlier(earlier));
  if (call) builder.add({ action, of: [call], options });
}

/** The bet or win that opened the round of a call. */
export function openerOf(call: Planned): Planned {
  const [parent] = call.of ?? [];
  return parent ? openerOf(parent) : call;
}

/** A game plays on only in a round that it has not closed, and whose first bet it saw answered. */
function openRounds(builder: PlanBuilder): Planned[] {
  const closed = builder
    .earlier(['bet', 'win'])
    .filter(({ action, options }) => (options?.final ?? action === 'win') === true)
    .map(openerOf);
  return builder
    .earlier(['bet'])
    .filter((bet) => !bet.of && !closed.includes(bet))
    .filter(({ fault }) => !fault || fault.kind === 'duplicate');
}

function malformed(builder: PlanBuilder): void {
  const { random } = builder;
  const action = random.pick(['bet', 'win']);
  const flaw = random.pick(['amount', 'player', 'currency']);
  const call = { action, scripted: true };
  if (flaw === 'amount') builder.add({ ...call, params: { rawAmount: random.pick(BAD_AMOUNTS) } });
  else if (flaw === 'player') {
    builder.add({ ...call, amount: builder.modest(), params: { unknownPlayer: true } });
  }
  // A wallet may keep a second balance for the player, which could not be put back.
  else if (builder.disposable && builder.currency !== 'CHF') {
    builder.add({ ...call, params: { amount: '1', currency: 'CHF' } });
  }
}

function reversalOf({ random }: PlanBuilder, { action }: Planned): string {
  return action === 'bet' ? random.pick(['refund', 'rollback']) : 'rollback';
}

/** A call that no other move will name. */
function ownPlay(builder: PlanBuilder): Planned {
  return builder.add({
    action: builder.random.pick(['bet', 'bet', 'win']),
    amount: builder.modest(),
    scripted: true,
  });
}

function forgedFirst(builder: PlanBuilder): void {
  const { random } = builder;
  const first = ownPlay(builder);
  const action = random.pick(['bet', 'win', reversalOf(builder, first)]);
  const isPlay = action === 'bet' || action === 'win';
  const params = {
    id: builder.label(),
    ...(isPlay && { amount: builder.modest(), round: builder.label() }),
  };
  const call = { action, params, of: isPlay ? undefined : [first], scripted: true };
  builder.add({ ...call, fault: { kind: random.pick(['bad-signature', 'stale-signature']) } });
  builder.add(call);
}

function misaddressedReversal(builder: PlanBuilder): void {
  const parent = ownPlay(builder);
  const other = builder.random.pick(['USD', 'CHF'].filter((code) => code !== builder.currency));
  const params =
    builder.disposable && builder.random.chance(0.6)
      ? { currency: other }
      : { unknownPlayer: true };
  builder.add({ action: reversalOf(builder, parent), of: [parent], params, scripted: true });
}

function overstatedReversal(builder: PlanBuilder): void {
  const parent = ownPlay(builder);
  const amount = formatAmount(amountOf(parent.amount ?? '0') * 3n, builder.currency);
  builder.add({
    action: reversalOf(builder, parent),
    of: [parent],
    params: { amount },
    scripted: true,
  });
}

function undoneIdleRefund(builder: PlanBuilder): void {
  const refund = builder.add({ action: 'refund', amount: builder.modest(), scripted: true });
  builder.add({ action: 'rollback', of: [refund], scripted: true });
}

function reusedId(builder: PlanBuilder): void {
  const call = { action: builder.random.pick(['bet', 'win']), scripted: true };
  const params = { id: builder.label(), round: builder.label() };
  const first = builder.add({ ...call, params, amount: builder.modest() });
  builder.add({ ...call, params, amount: builder.modest(), needs: [first] });
}
