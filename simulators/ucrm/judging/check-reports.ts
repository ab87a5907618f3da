import { subunitOf } from '../../../src/core/money/amount.js';
import { isBroken, type Check } from '../../../src/core/rules/rule.js';
import { rules } from '../rules.js';
import type { Grant, Report } from '../state.js';
import { requiredWagering } from '../terms.js';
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

/** Holds a bonus's webhooks against the bets that were played. */
export function checkAgainstBets(grant: Grant, reports: Report[], wagering: Wagering): Check[] {
  const wagered = reports.filter(({ event }) => event === 'bonus.wagered');
  // The stake that completes a bonus may be cut to what was still to be wagered.
  const mayBeCut = grant.witness.shown?.status === 'completed';
  const checks = wagered.flatMap((report) => checkWagered(report, wagering, mayBeCut));
  if (wagered.length > 0 && !checks.some(isBroken)) {
    const sum = sumOf(wagered.map(({ data }) => wholeOf(data.wagered_amount_subunit ?? 0)));
    checks.push(checkCountedOnce('sum of bonus.wagered webhooks', sum, wagering));
  }
  const completed = reports.find(({ event }) => event === 'bonus.completed');
  return completed ? [...checks, ...checkCompleted(grant, completed, wagering)] : checks;
}

function checkWagered(
  { data }: Report,
  { movements, currency }: Wagering,
  mayBeCut: boolean,
): Check[] {
  if (!movements) return [];
  const bets = amountsOf(movements, 'bet');
  const stakes = roundsOf(movements).flatMap((round) => [...round.stakes]);
  const explain = (name: string, figure: bigint) => {
    const problem = `bonus.wagered gives ${name} as ${figure}, but in subunits of ${currency} the stakes were ${listOf(bets)}.`;
    const isRunning =
      sumsOf(bets).has(figure) || (figure <= sumOf(bets) && stakes.every((one) => one < figure));
    const cause = isRunning
      ? because('cumulative')
      : isInWrongUnit(figure, sumsOf(bets), currency) || figure > 10n * sumOf(bets)
        ? WRONG_UNIT
        : because('stake');
    return [blame(rules.webhookAgrees, problem, cause)];
  };
  const { wagered_amount_subunit: stake, weighted_progress_subunit: progress } = data;
  if (stake !== undefined && !stakes.includes(wholeOf(stake))) {
    const figure = wholeOf(stake);
    const isCut =
      mayBeCut && stakes.some((one) => one > figure) && !isInWrongUnit(figure, stakes, currency);
    if (!isCut) return explain('wagered_amount_subunit', figure);
  }
  if (progress === undefined) return [];
  const figure = wholeOf(progress);
  const isTooLarge = stake === undefined ? stakes.every((one) => one < figure) : figure > stake;
  const isTooSmall =
    !mayBeCut && figure > 1n && !stakes.includes(figure) && isInWrongUnit(figure, stakes, currency);
  return isTooLarge || isTooSmall ? explain('weighted_progress_subunit', figure) : [];
}

function checkCompleted({ call }: Grant, { data }: Report, wagering: Wagering): Check[] {
  const checks = checkTotals(rules.webhookAgrees, 'bonus.completed', data, wagering);
  const total = data.total_wagered_subunit ?? data.total_wagered;
  const required = BigInt(requiredWagering(call.body.template) ?? 0);
  // A bonus that was completed too soon has a rule of its own, and its total may be true.
  const isEarned = wagering.mostStaked >= required * subunitOf(wagering.currency);
  if (total === undefined || total >= required || !isEarned || checks.some(isBroken)) return checks;
  const bets = sumsOf(amountsOf(wagering.movements ?? [], 'bet'));
  if (bets.has(wholeOf(total))) return checks;
  const problem = `bonus.completed gives a total wagered of ${total} subunits, though it took ${required} to complete the bonus.`;
  const isUnit = isInWrongUnit(wholeOf(total), bets, wagering.currency);
  return [blame(rules.webhookAgrees, problem, isUnit ? WRONG_UNIT : because('total'))];
}
