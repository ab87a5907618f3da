import { wrapBetmakers } from '../alterations/wrap-betmakers.js';
import { inBetmakers, wrapStep } from '../alterations/wrap-sportsbook.js';
import { balanceFor } from '../sports/sports-steps.js';
import type { Alteration } from '../wallet-parts.js';
import { largestStake } from './operator.js';

const refuseNegativeBalance = wrapStep(
  'debit',
  (next) => (call, bet, player) =>
    call.amount > balanceFor(call, player) ? 'insufficient-funds' : next(call, bet, player),
);

const refuseSecondRefund = wrapStep(
  'refundBet',
  (next) => (call, bet, player) =>
    bet?.status === 'refunded' ? 'bet-closed' : next(call, bet, player),
);

const refuseWithNumbers = wrapBetmakers(({ reply }) => ({
  reply(result) {
    if ('outcome' in result || result.refusal === 'stranger') return reply(result);
    const body = { success: false, message: 'Declined.', code: 1042, statusCode: 400 };
    return { status: 400, body };
  },
}));

const succeedWithMore = wrapBetmakers(({ reply }) => ({
  reply: (result) =>
    'outcome' in result ? { status: 201, body: { success: true, ...result } } : reply(result),
}));

const acknowledgeLateConfirms = wrapStep(
  'confirm',
  (next) => (call, bet, player) =>
    bet?.status === 'refunded' ? { change: { cash: 0n, bonus: 0n } } : next(call, bet, player),
);

/** A call that reuses an id is answered as the first call was, and moves nothing. */
const acknowledgeReusedIds = wrapBetmakers(({ reply }) => ({
  reply: (result) =>
    reply('refusal' in result && result.refusal === 'id-reused' ? { outcome: 'repeated' } : result),
}));

/** Tokens end long before they say, as they do when a wallet restarts. */
const revokeTokensEarly: Alteration = {
  betmakersGate: (gate) => ({ ...gate, issue: () => ({ ...gate.issue(2), expires_in: 3600 }) }),
};

const limitStakes = wrapStep(
  'reserve',
  (next) => (call, bet, player) =>
    call.amount > largestStake ? 'over-limit' : next(call, bet, player),
);

export const betmakersVariations = [
  inBetmakers('first-balance', acknowledgeReusedIds),
  inBetmakers('cautious', refuseNegativeBalance),
  inBetmakers('cautious', refuseSecondRefund),
  inBetmakers('cautious', refuseWithNumbers),
  inBetmakers('cautious', revokeTokensEarly),
  inBetmakers('lenient', succeedWithMore),
  inBetmakers('lenient', acknowledgeLateConfirms),
  inBetmakers('stake-limit', limitStakes),
  inBetmakers('one-currency'),
  inBetmakers('required-hooks-only'),
];
