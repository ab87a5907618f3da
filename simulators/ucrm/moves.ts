import {
  amountOf,
  formatAmount,
  subunitOf,
  type Fields,
  type MoveSet,
  type PlanBuilder,
  type Planned,
} from '../../src/core/index.js';

const TYPES = ['deposit_match', 'reload', 'free_spins', 'cashback'] as const;
const GRANTORS = ['api', 'journey', 'campaign', 'auto'] as const;
const WEBHOOK_FAULTS = [
  'lose-reply',
  'drop-request',
  { kind: 'error', status: 503 },
  { kind: 'error', status: 429 },
] as const;

type Ending = 'cancelled' | 'completed' | 'forfeited' | 'expired';

export const moveSet: MoveSet = {
  staleBy: '6m',
  moves: [
    // The wallet owes a webhook only where no other bonus or bet can have a say, so a life comes first.
    { weight: 6, place: 'first', make: (builder) => life(builder, 'cancelled') },
    { weight: 6, place: 'first', make: (builder) => life(builder, 'completed') },
    { weight: 3, place: 'first', make: (builder) => life(builder, 'forfeited') },
    { weight: 2, place: 'first', make: (builder) => life(builder, 'expired') },
    { weight: 4, place: 'first', make: twoBonuses },
    { weight: 4, staple: true, make: grant },
    { weight: 4, make: (builder) => onGrant(builder, 'resend') },
    { weight: 4, make: (builder) => onGrant(builder, 'status') },
    { weight: 1, make: (builder) => onGrant(builder, 'status', { unknown: true }) },
    { weight: 3, make: (builder) => onGrant(builder, 'cancel', bodyOptions(builder, 'reason')) },
    { weight: 1, place: 'alone', make: (builder) => onGrant(builder, 'reconcile') },
    { weight: 2, make: malformed },
    { weight: 1, place: 'alone', make: reusedId },
    {
      weight: 3,
      place: 'alone',
      make(builder) {
        if (builder.hasCasino) round(builder, builder.modest());
      },
    },
    { weight: 3, place: 'first', make: reportedRounds },
    { weight: 2, place: 'first', make: mismatchedCancel },
    { weight: 1, place: 'first', make: notYetExpired },
  ],
};

function bodyOptions(builder: PlanBuilder, words: 'ref' | 'reason'): Fields {
  const { random } = builder;
  return {
    [words]: random.sometimes('text', builder.text()),
    oddJson: random.sometimes('odd json', true),
    extra: random.sometimes('extra', builder.extra()),
  };
}

function grant(builder: PlanBuilder): void {
  const { random } = builder;
  const type = random.sometimes('type', random.pick(TYPES));
  const options = {
    type,
    // Each spin is worth a subunit at least, which could take several past the config's limit.
    spins: type === 'free_spins' ? 1 : undefined,
    by: random.sometimes('grantor', random.pick(GRANTORS)),
    ...bodyOptions(builder, 'ref'),
  };
  const win = builder.win();
  const amount = amountOf(win) > 0n ? win : builder.modest();
  // A bonus whose id never reaches UCRM could not be taken away again.
  const answered = !builder.disposable;
  builder.add({
    action: 'grant',
    amount,
    options,
    answered,
    scripted: builder.blocked,
    hidesBalance: true,
  });
}

function onGrant(builder: PlanBuilder, action: string, options?: Fields): void {
  const earlier = builder.random.pick(builder.earlier(['grant']));
  if (earlier) builder.add({ action, of: [earlier], options });
}

function malformed(builder: PlanBuilder): void {
  const params = builder.random.pick([
    { rawAmount: '-1000' },
    { rawAmount: 'abc' },
    { unknownPlayer: true },
    ...(builder.disposable && builder.currency !== 'CHF' ? [{ currency: 'CHF' }] : []),
  ]);
  const amount = 'currency' in params ? '1' : builder.modest();
  builder.add({ action: 'grant', amount, params, scripted: true, hidesBalance: true });
}

function reusedId(builder: PlanBuilder): void {
  const call = {
    action: 'grant',
    params: { id: builder.label() },
    scripted: true,
    hidesBalance: true,
  };
  const first = builder.add({ ...call, amount: builder.modest() });
  builder.add({ ...call, amount: builder.modest(), needs: [first] });
}

/** Either of two open bonuses is cancelled, and both are asked about. */
function twoBonuses(builder: PlanBuilder): void {
  const scripted = true;
  const grants = [builder.modest(), builder.modest()].map((amount) =>
    builder.add({ action: 'grant', params: { amount }, scripted, hidesBalance: true }),
  );
  const of = grants.splice(builder.random.between(0, 1), 1);
  const needs = [builder.add({ action: 'cancel', of, scripted })];
  builder.add({ action: 'await', of, params: { webhook: 'cancelled' }, needs, scripted });
  for (const one of [of, grants]) builder.add({ action: 'status', of: one, scripted });
}

/** The later of two bonuses is asked to end, by a call that gives one id of the earlier. */
function mismatchedCancel(builder: PlanBuilder): void {
  const scripted = true;
  const give = (needs: Planned[]) =>
    builder.add({
      action: 'grant',
      params: { amount: builder.modest() },
      needs,
      scripted,
      hidesBalance: true,
    });
  const first = [give([])];
  const cancel = builder.add({ action: 'cancel', of: first, scripted });
  const params = { webhook: 'cancelled' };
  const of = [
    give([builder.add({ action: 'await', of: first, params, needs: [cancel], scripted })]),
  ];
  const mismatch = builder.random.pick(['grant_id', 'platform_bonus_id']);
  builder.add({ action: 'cancel', of, params: { mismatch }, scripted });
  builder.add({ action: 'status', of, scripted });
}

function notYetExpired(builder: PlanBuilder): void {
  const params = { amount: builder.modest(), expiresIn: builder.random.pick(['20m', '4h']) };
  const of = [builder.add({ action: 'grant', params, scripted: true, hidesBalance: true })];
  builder.add({ action: 'await', of, params: { webhook: 'expired', due: false }, scripted: true });
  builder.add({ action: 'status', of, scripted: true });
}

/** Rounds whose events are waited for. The reply to one of them may be lost. */
function reportedRounds(builder: PlanBuilder): void {
  if (!builder.hasCasino) return;
  const resent = builder.random.chance(0.4);
  const lost = { direction: 'inbound', provider: 'ucrm', fault: 'lose-reply' };
  const needs = resent ? [builder.add({ action: 'inject', by: 'runner', params: lost })] : [];
  needs.push(...round(builder, builder.modest(), builder.modest()));
  builder.add({ action: 'await-events', params: { resent }, needs, scripted: true });
}

/** A finished round of slots, which is all that surely counts as wagering. */
function round(builder: PlanBuilder, amount: string, win = '0'): Planned[] {
  const step = { by: 'casino', scripted: true } as const;
  const fault = builder.random.chance(0.4) ? { kind: 'duplicate' } : undefined;
  const bet = builder.add({ ...step, action: 'bet', params: { amount }, fault });
  return [bet, builder.add({ ...step, action: 'win', params: { amount: win }, of: [bet] })];
}

/** One bonus from its grant to its end, with a fault on one of its webhooks. */
function life(builder: PlanBuilder, ending: Ending): void {
  const { random, currency } = builder;
  const stake = builder.modest();
  const maxBet = amountOf(stake) - subunitOf(currency);
  const needsBets = ending === 'completed' || ending === 'forfeited';
  if ((needsBets && !builder.hasCasino) || (ending === 'forfeited' && maxBet === 0n)) return;

  const scripted = true;
  const faulty = random.pick([undefined, 'credited', ending]);
  const fault = random.pick(WEBHOOK_FAULTS);
  const injection = { direction: 'inbound', operation: `bonus.${faulty ?? ''}`, fault };
  const injected = faulty && builder.add({ action: 'inject', by: 'runner', params: injection });
  const multiplier = random.between(1, 3);
  const terms = {
    cancelled: {},
    completed: { multiplier },
    forfeited: { maxBet: formatAmount(maxBet, currency) },
    expired: { expiresIn: '1s' },
  }[ending];
  const params = { amount: stake, ...terms };
  const of = [builder.add({ action: 'grant', params, scripted, hidesBalance: true })];
  const wait = (webhook: string, needs: Planned[]) => {
    const awaited = builder.add({ action: 'await', of, params: { webhook }, needs, scripted });
    if (!injected || faulty !== webhook) return awaited;
    const retry = { params: { webhook, retried: true }, needs: [...needs, injected] };
    return builder.add({ action: 'await', of, ...retry, scripted });
  };
  if (faulty === 'credited') wait('credited', []);

  const causes: Planned[] = [];
  if (ending === 'cancelled') {
    const fault = random.chance(0.3) ? { kind: 'duplicate', atOnce: true } : undefined;
    causes.push(builder.add({ action: 'cancel', of, fault, scripted }));
  }
  for (let left = ending === 'completed' ? multiplier : Number(needsBets); left > 0; left--) {
    causes.push(...round(builder, stake));
    if (left === 1) break;
    const staked = formatAmount((amountOf(stake) * BigInt(causes.length)) / 2n, currency);
    builder.add({ action: 'status', of, params: { staked }, needs: [...causes], scripted });
  }
  wait(ending, causes);
  for (const action of ['status', 'cancel', 'resend', 'status']) {
    if (random.chance(0.5)) builder.add({ action, of, scripted });
  }
}
