import { randomUUID } from 'node:crypto';
import {
  amountOf,
  fitsCurrency,
  formatAmount,
  formatMoney,
  subunitOf,
  type Amount,
  type Transaction,
} from '../../../src/core/index.js';
import type { Game } from '../../casino/catalogue/game.js';
import { freeSpinBets } from '../../casino/catalogue/stakes.js';
import { accountOf, type Account } from '../account.js';
import { findGame, requireOffered } from '../api/gates.js';
import { invalid, SoftBetRefusal } from '../api/replies.js';
import { outageOf, upstreamRefusal } from '../api/upstream.js';
import { inUsd } from '../books/usd.js';
import { currencyProblem } from '../currency-problem.js';
import { campaigns, type Campaign } from '../state.js';
import { saveCampaign } from './reconcile.js';

// In minor units.
const USUAL_VOUCHER = 500n;

export type Grant = Pick<
  Campaign,
  'kind' | 'name' | 'playerId' | 'playerName' | 'gameUuid' | 'currency' | 'count' | 'validUntilMs'
> & { amount?: Amount };

/**
 * Throws what SoftBet refuses by itself, which leaves no campaign. What is refused upstream leaves
 * a failed one, and is given as `refusal`.
 */
export async function grant(
  tx: Transaction,
  request: Grant,
): Promise<{ campaign: Campaign; refusal?: SoftBetRefusal }> {
  const account = await accountOf(tx);
  const { currency, gameUuid } = request;
  const game = gameUuid === undefined ? undefined : await findGame(tx, gameUuid);
  const usual = game ? (freeSpinBets(game).totals[0]?.amount ?? 1n) : USUAL_VOUCHER;
  const amount = request.amount ?? usual * subunitOf(currency);
  if (amount <= 0n || !fitsCurrency(amount, currency)) {
    const money = formatMoney(amount, currency);
    throw invalid(`${money} must be above zero, with no more decimals than the currency has.`);
  }
  if (game) requireSpinsAllowed(account, game, inUsd(amount, currency, account));

  const refusal = outageOf(account) ?? refusalUpstream(account, { ...request, amount }, game, tx);
  const campaign = await saveCampaign(tx, {
    ...request,
    id: randomUUID(),
    scopeId: tx.scopeId,
    amount: formatAmount(amount, currency),
    createdAtMs: await freshMoment(tx),
    status: refusal ? 'failed' : 'active',
    left: refusal ? 0 : request.count,
    won: formatAmount(0n, currency),
    error: refusal && { code: refusal.code, message: refusal.message },
  });
  return { campaign, refusal };
}

function requireSpinsAllowed(account: Account, game: Game, stakeUsd: Amount): void {
  if (account.freeSpins === 'disabled') {
    const message = 'Free spins are switched off on this account.';
    throw new SoftBetRefusal(403, 'freespins_disabled_for_merchant', message);
  }
  requireOffered(account, game);
  if (account.maxBetUsd !== undefined && stakeUsd > amountOf(account.maxBetUsd)) {
    const message = `A spin of ${formatMoney(stakeUsd, 'USD')} is above the cap. Lower freespin_bet.`;
    throw new SoftBetRefusal(422, 'bet_above_merchant_cap', message, {
      max_bet_usd: account.maxBetUsd,
    });
  }
}

function refusalUpstream(
  account: Account,
  { currency, amount, validUntilMs = Infinity }: Grant & { amount: Amount },
  game: Game | undefined,
  tx: Transaction,
): SoftBetRefusal | undefined {
  if ((game ? account.freeSpins : account.vouchers) === 'not-in-tier') {
    const code = game ? 'freespins_disabled' : 'freevouchers_disabled';
    return new SoftBetRefusal(403, code, 'The Slotegrator tier does not include this feature.');
  }
  const problem = currencyProblem(tx, currency);
  if (problem) return upstreamRefusal(problem);
  if (validUntilMs <= tx.nowMs) return upstreamRefusal('valid_until has passed.');
  if (!game) return undefined;
  if (!game.hasFreeSpins) return upstreamRefusal(`${game.name} has no free spins.`);
  return freeSpinBets(game).totals.some((bet) => bet.amount * subunitOf(currency) === amount)
    ? undefined
    : upstreamRefusal(`${formatMoney(amount, currency)} is not in total_bets of /freespins/bets.`);
}

/** `created_at` is the cursor of listings, so two campaigns must not share it. */
async function freshMoment(tx: Transaction): Promise<number> {
  const [last] = await tx.records.list(campaigns, { newestFirst: true, limit: 1 });
  return last?.scopeId === tx.scopeId ? Math.max(tx.nowMs, last.createdAtMs + 1) : tx.nowMs;
}
