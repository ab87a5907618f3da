import {
  check,
  formatMoney,
  subunitOf,
  type Amount,
  type Check,
  type Rule,
} from '../../../src/core/index.js';
import { rules } from '../rules.js';
import type { WalletSchemas } from '../specs.js';
import { fromSubunits } from '../subunits.js';
import { blame, WRONG_UNIT } from './causes.js';
import {
  amountsOf,
  isInWrongUnit,
  isReversal,
  sumOf,
  sumsOf,
  type Movement,
} from './played-money.js';

/** No bet is counted this many times over, so a larger excess is one of units. */
const LEAST_UNIT_ERROR = 10n;

/** What a scenario's player has done under a bonus. */
export interface Wagering {
  currency: string;
  /** No less than all that has been staked. */
  mostStaked: Amount;
  /** The scenario's calls, if they tell all that was staked and won. */
  movements?: Movement[];
  /** In subunits: the bonus's worth, and the wagering that completes it. */
  worth: bigint;
  required?: string;
}

export type Totals = Omit<WalletSchemas['BonusState'], 'status'>;

export function wholeOf(subunits: number): bigint {
  return BigInt(Math.trunc(subunits));
}

/** Whether a total of stakes is a true one, in another unit than subunits. */
export function isTotalInWrongUnit(
  total: number,
  { currency, mostStaked, movements = [], required }: Omit<Wagering, 'worth'>,
) {
  const [figure, most] = [wholeOf(total), mostStaked / subunitOf(currency)];
  const sums = sumsOf(amountsOf(movements, 'bet'));
  if (total === 0 || most === 0n || sums.has(figure)) return false;
  if (figure > most * LEAST_UNIT_ERROR) return true;
  // A total may stop at what was required, or be less a refund.
  const mayBeLess = figure <= most && (String(figure) === required || movements.some(isReversal));
  return !mayBeLess && isInWrongUnit(figure, sums, currency);
}

/** Holds a bonus's totals, from a status reply or from bonus.completed, against the bets played. */
export function checkTotals(
  rule: Rule,
  source: string,
  totals: Totals,
  wagering: Wagering,
): Check[] {
  const { currency, movements, worth } = wagering;
  const money = (subunits: number | bigint) =>
    formatMoney(fromSubunits(String(wholeOf(Number(subunits))), currency), currency);
  const progress = totals.wagering_progress_subunit;
  const total = totals.total_wagered_subunit ?? totals.total_wagered;
  const staked = formatMoney(wagering.mostStaked, currency);

  const stakes = Object.entries({ 'wagering progress': progress, 'total wagered': total });
  const checks = stakes.flatMap(([name, figure]): Check[] => {
    if (figure === undefined) return [];
    if (isTotalInWrongUnit(figure, wagering)) {
      const problem = `${source} gives the ${name} as ${figure} subunits, but ${staked} was staked.`;
      return [blame(rule, problem, WRONG_UNIT)];
    }
    return [{ rule }, checkCountedOnce(name, wholeOf(figure), wagering)];
  });
  if (!movements || checks.some(({ problem }) => problem !== undefined)) return checks;

  // Weighting only lessens a stake, but a refund may be taken off one total and not the other.
  if (progress !== undefined && total !== undefined && !movements.some(isReversal)) {
    const problem = `${source} gives a total wagered of ${money(total)}, below its progress of ${money(progress)}.`;
    checks.push(check(rule, total + 1 >= progress, problem));
  }
  // Some wallets count what is left of the bonus itself as won.
  const wins = sumOf(amountsOf(movements, 'win'));
  const won = wholeOf(totals.total_won_from_bonus_subunit ?? 0);
  if (won > wins + worth) {
    const problem = `${source} gives ${money(won)} as won from the bonus, but the wins came to ${money(wins)}.`;
    checks.push(
      blame(rule, problem, won % 100n === 0n && won > wins * LEAST_UNIT_ERROR ? WRONG_UNIT : {}),
    );
  }
  return checks;
}

export function checkCountedOnce(name: string, subunits: bigint, wagering: Wagering): Check {
  const { currency, mostStaked } = wagering;
  const counted = fromSubunits(String(subunits), currency);
  const problem = `The bonus's ${name} is ${formatMoney(counted, currency)}, but only ${formatMoney(mostStaked, currency)} was staked.`;
  return check(rules.wageringCountedOnce, counted <= mostStaked, problem);
}

/** For a bonus that the wallet calls completed. */
export function checkWageringDone({ currency, mostStaked, required }: Wagering): Check[] {
  if (required === undefined) return [];
  const due = fromSubunits(required, currency);
  const problem = `The bonus is completed, but only ${formatMoney(mostStaked, currency)} was staked of ${formatMoney(due, currency)}.`;
  return [check(rules.wageringRequired, mostStaked >= due, problem)];
}
