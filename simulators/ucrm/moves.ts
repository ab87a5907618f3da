import { amountOf, formatAmount, subunitOf } from '../../src/core/money/amount.js';
import type { Fields } from '../../src/core/edits/edit-fields.js';
import type { Board, Planned, Repertoire } from '../../src/core/provider/moves.js';

const TYPES = ['deposit_match', 'reload', 'free_spins', 'cashback'] as const;
const GRANTORS = ['api', 'journey', 'campaign', 'auto'] as const;
const WEBHOOK_FAULTS = [
  'lose-reply',
  'drop-request',
  { kind: 'error', status: 503 },
  { kind: 'error', status: 429 },
] as const;

type Ending = 'cancelled' | 'completed' | 'forfeited' | 'expired';

export const repertoire: Repertoire = {
  staleBy: '6m',
  moves: [
    // The wallet owes a webhook only where no other bonus or bet can have a say, so a life comes first.
    { weight: 6, place: 'first', make: (board) => life(board, 'cancelled') },
    { weight: 6, place: 'first', make: (board) => life(board, 'completed') },
    { weight: 3, place: 'first', make: (board) => life(board, 'forfeited') },
    { weight: 2, place: 'first', make: (board) => life(board, 'expired') },
    { weight: 4, place: 'first', make: twoBonuses },
    { weight: 4, staple: true, make: grant },
    { weight: 4, make: (board) => onGrant(board, 'resend') },
    { weight: 4, make: (board) => onGrant(board, 'status') },
    { weight: 1, make: (board) => onGrant(board, 'status', { unknown: true }) },
    { weight: 3, make: (board) => onGrant(board, 'cancel', bodyOptions(board, 'reason')) },
    { weight: 1, place: 'alone', make: (board) => onGrant(board, 'reconcile') },
    { weight: 2, make: malformed },
    { weight: 1, place: 'alone', make: reusedId },
    {
      weight: 3,
      place: 'alone',
      make(board) {
        if (board.hasCasino) round(board, board.modest());
      },
    },
    { weight: 3, place: 'first', make: reportedRounds },
    { weight: 2, place: 'first', make: mismatchedCancel },
    { weight: 1, place: 'first', make: notYetExpired },
  ],
};

function bodyOptions(board: Board, words: 'ref' | 'reason'): Fields {
  const { dice } = board;
  return {
    [words]: dice.sometimes('text', board.text()),
    oddJson: dice.sometimes('odd json', true),
    extra: dice.sometimes('extra', board.extra()),
  };
}

function grant(board: Board): void {
  const { dice } = board;
  const type = dice.sometimes('type', dice.pick(TYPES));
  const options = {
    type,
    // Each spin is worth a subunit at least, which could take several past the config's limit.
    spins: type === 'free_spins' ? 1 : undefined,
    by: dice.sometimes('grantor', dice.pick(GRANTORS)),
    ...bodyOptions(board, 'ref'),
  };
  const win = board.win();
  const amount = amountOf(win) > 0n ? win : board.modest();
  // A bonus whose id never reaches UCRM could not be taken away again.
  const answered = !board.disposable;
  board.add({
    action: 'grant',
    amount,
    options,
    answered,
    scripted: board.blocked,
    hidesBalance: true,
  });
}

function onGrant(board: Board, action: string, options?: Fields): void {
  const earlier = board.dice.pick(board.earlier(['grant']));
  if (earlier) board.add({ action, of: [earlier], options });
}

function malformed(board: Board): void {
  const params = board.dice.pick([
    { rawAmount: '-1000' },
    { rawAmount: 'abc' },
    { unknownPlayer: true },
    ...(board.disposable && board.currency !== 'CHF' ? [{ currency: 'CHF' }] : []),
  ]);
  const amount = 'currency' in params ? '1' : board.modest();
  board.add({ action: 'grant', amount, params, scripted: true, hidesBalance: true });
}

function reusedId(board: Board): void {
  const call = {
    action: 'grant',
    params: { id: board.label() },
    scripted: true,
    hidesBalance: true,
  };
  const first = board.add({ ...call, amount: board.modest() });
  board.add({ ...call, amount: board.modest(), needs: [first] });
}

/** Either of two open bonuses is cancelled, and both are asked about. */
function twoBonuses(board: Board): void {
  const scripted = true;
  const grants = [board.modest(), board.modest()].map((amount) =>
    board.add({ action: 'grant', params: { amount }, scripted, hidesBalance: true }),
  );
  const of = grants.splice(board.dice.between(0, 1), 1);
  const needs = [board.add({ action: 'cancel', of, scripted })];
  board.add({ action: 'await', of, params: { webhook: 'cancelled' }, needs, scripted });
  for (const one of [of, grants]) board.add({ action: 'status', of: one, scripted });
}

/** The later of two bonuses is asked to end, by a call that gives one id of the earlier. */
function mismatchedCancel(board: Board): void {
  const scripted = true;
  const give = (needs: Planned[]) =>
    board.add({
      action: 'grant',
      params: { amount: board.modest() },
      needs,
      scripted,
      hidesBalance: true,
    });
  const first = [give([])];
  const cancel = board.add({ action: 'cancel', of: first, scripted });
  const params = { webhook: 'cancelled' };
  const of = [give([board.add({ action: 'await', of: first, params, needs: [cancel], scripted })])];
  const mismatch = board.dice.pick(['grant_id', 'platform_bonus_id']);
  board.add({ action: 'cancel', of, params: { mismatch }, scripted });
  board.add({ action: 'status', of, scripted });
}

function notYetExpired(board: Board): void {
  const params = { amount: board.modest(), expiresIn: board.dice.pick(['20m', '4h']) };
  const of = [board.add({ action: 'grant', params, scripted: true, hidesBalance: true })];
  board.add({ action: 'await', of, params: { webhook: 'expired', due: false }, scripted: true });
  board.add({ action: 'status', of, scripted: true });
}

/** Rounds whose events are waited for. The reply to one of them may be lost. */
function reportedRounds(board: Board): void {
  if (!board.hasCasino) return;
  const resent = board.dice.chance(0.4);
  const lost = { direction: 'inbound', provider: 'ucrm', fault: 'lose-reply' };
  const needs = resent ? [board.add({ action: 'inject', by: 'runner', params: lost })] : [];
  needs.push(...round(board, board.modest(), board.modest()));
  board.add({ action: 'await-events', params: { resent }, needs, scripted: true });
}

/** A finished round of slots, which is all that surely counts as wagering. */
function round(board: Board, amount: string, win = '0'): Planned[] {
  const step = { by: 'casino', scripted: true } as const;
  const fault = board.dice.chance(0.4) ? { kind: 'duplicate' } : undefined;
  const bet = board.add({ ...step, action: 'bet', params: { amount }, fault });
  return [bet, board.add({ ...step, action: 'win', params: { amount: win }, of: [bet] })];
}

/** One bonus from its grant to its end, with a fault on one of its webhooks. */
function life(board: Board, ending: Ending): void {
  const { dice, currency } = board;
  const stake = board.modest();
  const maxBet = amountOf(stake) - subunitOf(currency);
  const needsBets = ending === 'completed' || ending === 'forfeited';
  if ((needsBets && !board.hasCasino) || (ending === 'forfeited' && maxBet === 0n)) return;

  const scripted = true;
  const faulty = dice.pick([undefined, 'credited', ending]);
  const fault = dice.pick(WEBHOOK_FAULTS);
  const injection = { direction: 'inbound', operation: `bonus.${faulty ?? ''}`, fault };
  const injected = faulty && board.add({ action: 'inject', by: 'runner', params: injection });
  const multiplier = dice.between(1, 3);
  const terms = {
    cancelled: {},
    completed: { multiplier },
    forfeited: { maxBet: formatAmount(maxBet, currency) },
    expired: { expiresIn: '1s' },
  }[ending];
  const params = { amount: stake, ...terms };
  const of = [board.add({ action: 'grant', params, scripted, hidesBalance: true })];
  const wait = (webhook: string, needs: Planned[]) => {
    const awaited = board.add({ action: 'await', of, params: { webhook }, needs, scripted });
    if (!injected || faulty !== webhook) return awaited;
    const retry = { params: { webhook, retried: true }, needs: [...needs, injected] };
    return board.add({ action: 'await', of, ...retry, scripted });
  };
  if (faulty === 'credited') wait('credited', []);

  const causes: Planned[] = [];
  if (ending === 'cancelled') {
    const fault = dice.chance(0.3) ? { kind: 'duplicate', atOnce: true } : undefined;
    causes.push(board.add({ action: 'cancel', of, fault, scripted }));
  }
  for (let left = ending === 'completed' ? multiplier : Number(needsBets); left > 0; left--) {
    causes.push(...round(board, stake));
    if (left === 1) break;
    const staked = formatAmount((amountOf(stake) * BigInt(causes.length)) / 2n, currency);
    board.add({ action: 'status', of, params: { staked }, needs: [...causes], scripted });
  }
  wait(ending, causes);
  for (const action of ['status', 'cancel', 'resend', 'status']) {
    if (dice.chance(0.5)) board.add({ action, of, scripted });
  }
}
