import { amountOf, type Amount } from '../../../src/core/index.js';
import { products, timestampOf } from '../build-calls.js';
import { CENT } from '../call.js';
import { winningsOf, wireOddsOf } from '../odds.js';
import type { Bet, Leg } from '../state.js';

const EVENT_AFTER_MS = 3_600_000;

/** A bet as the back office shows it. Fields that are left out are null. */
export function presentBet(bet: Bet, tenantId: string) {
  const createdAt = timestampOf(bet.createdAtMs);
  const [stake, requested] = [amountOf(bet.stake), amountOf(bet.requested)];
  const odds = wireOddsOf(bet);
  return {
    id: bet.id,
    created_at: createdAt,
    legs: bet.legs.map((leg, index) => presentLeg(bet, leg, index)),
    metadata: {
      created_at: createdAt,
      tenant_id: tenantId,
      user_id: bet.player.id,
      account_id: bet.player.id,
      account_type: bet.bonus ? 'bonus' : 'cash',
      ticket_id: bet.ticketId,
      fixed_odds: odds,
      original_odds: odds,
      amount: inCents(stake),
      original_amount: inCents(requested),
      percentage: inCents(stake),
      original_percentage: inCents(requested),
      is_partial: stake < requested,
      status: bet.status,
      source: 'wagersim',
      medium: 'web',
      reason: bet.reason,
      message: bet.reason,
      liability_percentage: 100,
      liability: inCents(winningsOf(bet) - stake),
      bet_type: bet.legs.length > 1 ? 'multi' : 'win',
      is_cashout: bet.cashedOut ?? false,
      is_fixed: true,
      is_flexi: false,
      is_boxed: false,
      is_livebet: false,
    },
  };
}

function presentLeg(bet: Bet, leg: Leg, index: number) {
  const hasWon = !bet.cashedOut && amountOf(bet.payout ?? '0') > 0n;
  const place =
    leg.kind === 'racing'
      ? {
          meeting_id: leg.groupId,
          meeting_name: 'Test Park',
          race_number: index + 1,
          postions_paid: 1,
        }
      : { sport_id: 'football', sport_name: 'Football' };
  return {
    bet_type: 'win',
    dividend: hasWon ? Number(leg.odds) : 0,
    event_id: leg.eventId,
    event_name: leg.eventName,
    event_time: timestampOf(bet.createdAtMs + EVENT_AFTER_MS),
    leg_type: products[leg.kind].legType,
    product_keyword: products[leg.kind].productKeyword,
    ...place,
  };
}

/** For display only: a JSON number is exact up to 2^53 cents. */
function inCents(amount: Amount): number {
  return Number(amount / CENT);
}
