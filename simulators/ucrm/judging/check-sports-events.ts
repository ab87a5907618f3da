import { parseAmount, subunitOf, type Check, type JournalEntry } from '../../../src/core/index.js';
import { rules } from '../rules.js';
import type { IngestedEvent } from '../state.js';
import { blame, WRONG_CURRENCY, WRONG_UNIT } from './causes.js';
import { isInWrongUnit, listOf, sumsOf } from './played-money.js';

export const SPORTS_EVENTS = ['sport_bet_placed', 'sport_bet_settled'];

interface SportsAudit {
  /** The sportsbook's calls for the player, each with its bet as its last id. */
  calls: JournalEntry[];
  currency: string;
  /** The account has a past, so an event that names none of these bets may be true. */
  hasPast: boolean;
}

/** A sports bet is released, refunded and corrected in parts, so any sum of its calls may be reported. */
export function checkSportsEvents(
  events: IngestedEvent[],
  { calls, currency, hasPast }: SportsAudit,
): Check[] {
  const bets = amountsByBet(calls, currency);
  return events.flatMap(({ event: name, properties = {} }) => {
    const named = typeof properties.bet_id === 'string' && bets.get(properties.bet_id);
    if (!named && (hasPast || bets.size === 0)) return [];
    const rule = rules.eventAgrees;
    if (properties.currency !== currency) {
      const problem = `${name} is in ${JSON.stringify(properties.currency)}, but the player's money is ${currency}.`;
      return blame(rule, problem, WRONG_CURRENCY);
    }
    const candidates = named ? [named] : [...bets.values()];
    const truths = candidates.flatMap((moved) => [...sumsOf(moved.flatMap((one) => [one, -one]))]);
    for (const field of ['amount', 'payout']) {
      const value = properties[field];
      if (!Number.isSafeInteger(value) || truths.includes(BigInt(value as number))) continue;
      const figure = BigInt(value as number);
      const problem = `${name} with ${field} ${figure} came, but in subunits of ${currency} the calls were for ${listOf(candidates.flat())}.`;
      return blame(
        rule,
        problem,
        isInWrongUnit(figure, candidates.flat(), currency) ? WRONG_UNIT : {},
      );
    }
    return { rule };
  });
}

function amountsByBet(calls: JournalEntry[], currency: string): Map<string, bigint[]> {
  const bets = new Map<string, bigint[]>();
  for (const { ids = [], amount = '' } of calls) {
    const [bet, parsed] = [ids.at(-1), parseAmount(amount)];
    if (bet === undefined || parsed === undefined) continue;
    bets.set(bet, [...(bets.get(bet) ?? []), parsed / subunitOf(currency)]);
  }
  return bets;
}
