import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapSportsbook, wrapStep } from '../alterations/wrap-sportsbook.js';
import { cent, majorUnit } from '../money/amounts.js';
import { largestStake } from './operator.js';

const providers = ['betmakers'];

const refuseExcessRefund = wrapStep(
  'refundBet',
  (next) => (call, bet, player) =>
    bet?.stake && call.amount > bet.stake ? 'above-reserve' : next(call, bet, player),
);

const refuseSecondRefund = wrapStep(
  'refundBet',
  (next) => (call, bet, player) =>
    bet?.status === 'refunded' ? 'bet-closed' : next(call, bet, player),
);

const refuseWithNumbers = replacing('betmakers', ({ reply }) => ({
  reply(result) {
    if ('outcome' in result || result.refusal === 'stranger') return reply(result);
    const body = { success: false, message: 'Declined.', code: 1042, statusCode: 400 };
    return { status: 400, body };
  },
}));

const succeedWithMore = replacing('betmakers', ({ reply }) => ({
  reply: (result) =>
    'outcome' in result ? { status: 201, body: { success: true, ...result } } : reply(result),
}));

const acknowledgeLateConfirms = wrapStep(
  'confirm',
  (next) => (call, bet, player) =>
    bet?.status === 'refunded' ? { change: { cash: 0n, bonus: 0n } } : next(call, bet, player),
);

/** A call that reuses an id is answered as the first call was, and moves nothing. */
const acknowledgeReusedIds = replacing('betmakers', ({ reply }) => ({
  reply: (result) =>
    reply('refusal' in result && result.refusal === 'id-reused' ? { outcome: 'repeated' } : result),
}));

/** Tokens end long before they say, as they do when a wallet restarts. */
const revokeTokensEarly = replacing('betmakersGate', (gate) => ({
  issue: () => ({ ...gate.issue(2), expires_in: 3600 }),
}));

const limitStakes = wrapStep(
  'reserve',
  (next) => (call, bet, player) =>
    call.amount > largestStake ? 'over-limit' : next(call, bet, player),
);

/** Its refusals do not say that a limit is the reason. */
const limitSilently = wrapSportsbook(async (call, next) => {
  const { kind, amount } = call;
  const isOffStep = kind === 'reserve' && amount % (5n * cent) !== 0n;
  const isTooLarge = (kind === 'settleBet' || kind === 'credit') && amount > 5000n * majorUnit;
  return isOffStep || isTooLarge ? { refusal: 'bet-closed' } : next(call);
});

export const betmakersVariations = sharesFor(providers, [
  { name: 'first-balance', alter: acknowledgeReusedIds },
  {
    name: 'cautious',
    alter: [refuseExcessRefund, refuseSecondRefund, refuseWithNumbers, revokeTokensEarly],
  },
  { name: 'lenient', alter: [succeedWithMore, acknowledgeLateConfirms] },
  { name: 'stake-limit', alter: limitStakes },
  {
    name: 'sports-limits-unnamed',
    summary:
      'Takes sports stakes in steps of 0.05 and wins up to 5,000.00, with no code for either',
    alter: limitSilently,
  },
  {
    name: 'short-lived-tokens',
    summary: 'Issues BetMakers tokens for three seconds',
    alter: replacing('betmakersGate', (gate) => ({ issue: () => gate.issue(3) })),
  },
  { name: 'one-currency' },
  { name: 'required-hooks-only' },
]);
