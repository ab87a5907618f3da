import { isBroken, subunitOf, type Check } from '../../../src/core/index.js';
import { rules } from '../rules.js';
import type { Grant, Report } from '../state.js';
import { blame, WRONG_UNIT, type Cause } from './causes.js';
import { checkCountedOnce, checkTotals, wholeOf, type Wagering } from './check-figures.js';
import { amountsOf, isInWrongUnit, listOf, roundsOf, sumOf, sumsOf } from './played-money.js';

const causes = {
  'bonus-id': {
    title: 'Webhooks carry another platform_bonus_id than the reply to the grant',
    advice:
      'Send the id that the grant was answered with. UCRM queries and cancels the bonus by it.',
  },
  currency: {
    title: "bonus.credited names another currency than the grant's",
    advice: "Send the currency of the grant's template.",
  },
  cumulative: {
    title: 'bonus.wagered gives running totals',
    advice: "UCRM adds these webhooks up, so send only the one bet's stake and its weighted share.",
  },
  stake: {
    title: "bonus.wagered does not give the bet's stake",
    advice:
      "Send the stake as wagered_amount_subunit, and the stake times the game's contribution as weighted_progress_subunit.",
  },
  total: {
    title: 'bonus.completed gives a wrong total',
    advice: 'Send the sum of the stakes that counted as total_wagered_subunit.',
  },
} satisfies Record<string, Cause>;

const because = (kind: keyof typeof causes): Cause => ({ kind, ...causes[kind] });

/** Holds one webhook against its grant. */
export function checkAgainstGrant({ call, platformBonusId }: Grant, report: Report): Check[] {
  const { event, bonusId, data } = report;
  const { type, amount_subunit: granted, currency } = call.body.template;
  const checks: Check[] = [{ rule: rules.webhookAgrees }];
  if (platformBonusId !== undefined && bonusId !== undefined && bonusId !== platformBonusId) {
    const problem = `${event} names the bonus ${bonusId}, but ${call.label} was answered with ${platformBonusId}.`;
    checks.push(blame(rules.webhookAgrees, problem, because('bonus-id')));
  }
  // What a wallet makes of a grant in another currency, or of one with no valid amount, is its affair.
  const isAsAsked = currency === call.player.currency && call.rawAmount === undefined;
  if (event !== 'bonus.credited' || !isAsAsked) return checks;
  if (data.currency !== undefined && data.currency.toUpperCase() !== currency) {
    const problem = `${event} is in ${data.currency}, but ${call.label} was in ${currency}.`;
    checks.push(blame(rules.webhookAgrees, problem, because('currency')));
  }
  const reported = data.credited_amount_subunit;
  if (reported === undefined || type === 'free_spins') return checks;
  if (reported === granted) return [...checks, { rule: rules.creditReported }];
  const problem = `${event} reports ${reported} subunits, but ${call.label} was for ${granted}.`;
  const isUnit = isInWrongUnit(wholeOf(reported), [BigInt(granted)], currency);
  return [...checks, blame(rules.creditReported, problem, isUnit ? WRONG_UNIT : {})];
}

/** Holds a bonus's webhooks against the bets that were played. Several bonuses may share a stake. */
export function checkAgainstBets(
  reports: Report[],
  wagering: Wagering,
  isOneOfSeveral: boolean,
): Check[] {
  const wagered = reports.filter(({ event }) => event === 'bonus.wagered').map(({ data }) => data);
  const sum = sumOf(wagered.map((data) => wholeOf(data.wagered_amount_subunit ?? 0)));
  const progress = sumOf(wagered.map((data) => wholeOf(data.weighted_progress_subunit ?? 0)));
  // The stake that completes a bonus may be cut to what was still to be wagered.
  const mayBeCut = isOneOfSeveral || [sum, progress].map(String).includes(wagering.required ?? '');
  const checks = wagered.flatMap((data) => checkWagered(data, wagering, mayBeCut));
  if (wagered.length > 0 && !checks.some(isBroken)) {
    checks.push(checkCountedOnce('sum of bonus.wagered webhooks', sum, wagering));
  }
  const completed = reports.find(({ event }) => event === 'bonus.completed');
  return completed ? [...checks, ...checkCompleted(completed, wagering)] : checks;
}

function checkWagered(data: Report['data'], wagering: Wagering, mayBeCut: boolean): Check[] {
  const { movements, currency } = wagering;
  if (!movements) return [];
  const bets = amountsOf(movements, 'bet');
  const stakes = roundsOf(movements).flatMap((round) => [...round.stakes]);
  const isAboveAll = (figure: bigint) => stakes.every((stake) => stake < figure);
  const isUnit = (figure: bigint) =>
    isInWrongUnit(figure, sumsOf(bets), currency) || figure > 10n * sumOf(bets);
  const describe = (name: string, figure: bigint) =>
    `bonus.wagered gives ${name} as ${figure}, but in subunits of ${currency} the stakes were ${listOf(bets)}.`;
  const explain = (name: string, figure: bigint) => {
    const isRunning = sumsOf(bets).has(figure) || (isAboveAll(figure) && figure <= sumOf(bets));
    const other = isUnit(figure) ? WRONG_UNIT : because('stake');
    return [
      blame(rules.webhookAgrees, describe(name, figure), isRunning ? because('cumulative') : other),
    ];
  };

  const { wagered_amount_subunit: wagered, weighted_progress_subunit: weighted } = data;
  const stake = wagered === undefined ? undefined : wholeOf(wagered);
  if (stake !== undefined && !stakes.includes(stake)) {
    const name = 'wagered_amount_subunit';
    if (isAboveAll(stake) || (!mayBeCut && (isUnit(stake) || sumsOf(bets).has(stake)))) {
      return explain(name, stake);
    }
    // It is our assumption that a round counts in full, so a lesser figure is only a warning.
    if (!mayBeCut) return [blame(rules.wageringCounted, describe(name, stake), because('stake'))];
  }
  if (weighted === undefined) return [];
  const progress = wholeOf(weighted);
  const isTooLarge = stake === undefined ? isAboveAll(progress) : progress > stake;
  const isTooSmall = !mayBeCut && progress > 1n && !stakes.includes(progress) && isUnit(progress);
  return isTooLarge || isTooSmall ? explain('weighted_progress_subunit', progress) : [];
}

function checkCompleted({ data }: Report, wagering: Wagering): Check[] {
  const checks = checkTotals(rules.webhookAgrees, 'bonus.completed', data, wagering);
  const total = data.total_wagered_subunit ?? data.total_wagered;
  const required = BigInt(wagering.required ?? 0);
  // A bonus that was completed too soon has a rule of its own, and its total may be true.
  const isEarned = wagering.mostStaked >= required * subunitOf(wagering.currency);
  if (total === undefined || total >= required || !isEarned || checks.some(isBroken)) return checks;
  const bets = sumsOf(amountsOf(wagering.movements ?? [], 'bet'));
  if (bets.has(wholeOf(total))) return checks;
  const problem = `bonus.completed gives a total wagered of ${total} subunits, though it took ${required} to complete the bonus.`;
  const isUnit = isInWrongUnit(wholeOf(total), bets, wagering.currency);
  return [blame(rules.webhookAgrees, problem, isUnit ? WRONG_UNIT : because('total'))];
}
