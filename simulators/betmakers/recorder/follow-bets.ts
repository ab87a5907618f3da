import { amountOf, formatAmount, type Amount, type RecordedStep } from '../../../src/core/index.js';

/** `unknown` is the state of a bet of which a call has failed, or has overlapped with another. */
type State = 'pending' | 'running' | 'paid' | 'closed' | 'unknown';

interface Bet {
  state: State;
  stake: Amount;
  payout?: string;
  reserveId?: string;
}

const MOVES: Record<string, { from: State[]; to?: State }> = {
  confirm: { from: ['pending'], to: 'running' },
  refund: { from: ['pending', 'running'], to: 'closed' },
  settle: { from: ['running'], to: 'paid' },
  reverse: { from: ['paid'], to: 'running' },
  'cash-out': { from: ['running'], to: 'paid' },
  'partial-refund': { from: ['running'] },
  adjust: { from: ['running', 'paid'] },
};

/** Follows each bet, to force the calls that BetMakers would not make, and to drop what is implied. */
export function followBets(turns: RecordedStep[][]): RecordedStep[][] {
  const bets = new Map<RecordedStep | undefined, Bet>();
  const revised: RecordedStep[][] = [];
  for (const turn of turns) {
    for (const step of turn) {
      const [opening] = step.of;
      const bet = bets.get(opening);
      if (step.action === 'reserve' || step.action === 'place') bets.set(step, open(step));
      if (!opening || !bet || step.action === 'resend') continue;

      if (step.action === 'reverse' && bet.payout !== step.amount) {
        revised.push([payoutBefore(step, bet)]);
      }
      if (transactionIdOf(step) === bet.reserveId) opening.params.sharedId = true;
      if (turn.some((other) => other !== step && other.of[0] === opening)) bet.state = 'unknown';
      move(step, bet);
    }
    if (!joinsReserve(turn, revised.at(-1))) revised.push(turn);
  }
  return revised;
}

function open(step: RecordedStep): Bet {
  const usual = step.action === 'place' ? 'running' : 'pending';
  const stake = amountOf(step.amount ?? '0');
  return { state: hasFailed(step) ? 'unknown' : usual, stake, reserveId: transactionIdOf(step) };
}

function move(step: RecordedStep, bet: Bet): void {
  const { action, params } = step;
  const { from = [], to = bet.state } = MOVES[action] ?? {};
  const amount = amountOf(step.amount ?? '0');
  const isWholeStake = amount === bet.stake;
  if (!from.includes(bet.state) || (action === 'refund' && !isWholeStake)) params.force = true;
  bet.state = hasFailed(step) || bet.state === 'unknown' ? 'unknown' : to;

  if (action === 'confirm') bet.stake = amount;
  if (action === 'partial-refund') bet.stake -= amount;
  if (action === 'settle' || action === 'cash-out') bet.payout = step.amount;
  if (action === 'reverse') bet.payout = undefined;
  const isImplied = isWholeStake && (action === 'confirm' || action === 'refund');
  if (isImplied || action === 'reverse' || params.result === 'lost') step.amount = undefined;
}

/** A debit takes back what the bet has paid, so the bet has to have paid that much. */
function payoutBefore(debit: RecordedStep, bet: Bet): RecordedStep {
  const { provider, player, of, key, amount = formatAmount(bet.stake, 'EUR') } = debit;
  const comment = 'The log does not have the payout that is taken back next.';
  const step = { provider, player, of, amount, comment, key: -key, action: 'settle', params: {} };
  move(step, bet);
  return step;
}

/** Makes a `place` of a reserve that its confirm follows at once. */
function joinsReserve(turn: RecordedStep[], before: RecordedStep[] = []): boolean {
  const [reserve, confirm, ...others] = [...before, ...turn];
  if (reserve?.action !== 'reserve' || confirm?.action !== 'confirm') return false;
  const isPlain = !reserve.fault && !confirm.fault && !confirm.params.force && reserve.call;
  if (!isPlain || others.length > 0 || confirm.of[0] !== reserve) return false;
  // A later repeat of the confirm needs a step to name.
  if (confirm.isRepeated) return false;
  reserve.action = 'place';
  reserve.params.accept = confirm.amount;
  return true;
}

function hasFailed({ call, fault }: RecordedStep): boolean {
  const isForged = fault !== undefined && fault.kind !== 'duplicate';
  return isForged || (call?.outcome ?? 'accepted') !== 'accepted';
}

function transactionIdOf({ call, key }: RecordedStep): string {
  return call?.id?.replace(/^\w+ /, '') ?? `none ${key}`;
}
