import {
  amountOf,
  formatMoney,
  subunitOf,
  type Amount,
  type Check,
  type Play,
} from '../../../src/core/index.js';
import { plainStake } from '../cashier/calls.js';
import type { Casino } from '../dialect.js';
import { playTrial } from './play-trial.js';

const THOUSAND = amountOf('1000');

export const separatorFault = {
  kind: 'thousands-separator',
  title: 'Calls fail from 1,000 up',
  advice:
    'The wallet takes 999.99 and fails at 1000.00, which points to a thousands separator. Look for number_format or toLocaleString on a sum that is stored or parsed again.',
};

/** Where the wallet stops taking wins. With no `fault`, it is a limit of the operator's. */
export interface Ceiling {
  /** Wins up to here were taken. */
  taken: Amount;
  fault?: Pick<Check, 'kind' | 'title' | 'advice'>;
}

/**
 * A limit and a bug may get the same reply. But a limit is a round figure that looks at the amount
 * alone, where a bug sets in at 1,000, at the width of a column, or at some balance.
 */
export async function findWinCeiling(
  casino: Casino,
  play: Play,
  refused: Amount,
): Promise<Ceiling | undefined> {
  if (refused < THOUSAND && refused <= 10n * plainStake(play.player.currency)) return undefined;
  const question = `${casino.name} ceiling of wins in ${play.player.currency}`;
  const ceiling = await play.scope.learned.answerTo(question, () => search(casino, play, refused));
  const isOfBalance = ceiling?.fault !== undefined;
  return ceiling && (refused > ceiling.taken || isOfBalance) ? ceiling : undefined;
}

async function search(casino: Casino, play: Play, refused: Amount): Promise<Ceiling | undefined> {
  const { currency } = play.player;
  const unit = subunitOf(currency);
  const takes = async (amount: Amount) =>
    (await playTrial(casino, play, { action: 'win', amount }))?.accepted === true;
  const first = await playTrial(casino, play, { action: 'win', amount: refused });
  if (!first || first.accepted) return undefined;

  let figures = roundFigures(plainStake(currency), refused, unit);
  let [taken, notTaken] = [plainStake(currency), refused];
  for (let middle; (middle = figures[figures.length >> 1]) !== undefined;) {
    if (await takes(middle)) taken = middle;
    else notTaken = middle;
    figures = figures.filter((figure) => figure > taken && figure < notTaken);
  }
  if (taken === plainStake(currency)) return undefined;

  const balanceAt = powerOfTenAbove(first.held + taken, unit);
  const reaching = balanceAt - first.held;
  const setsInAt = async (amount: Amount) =>
    amount <= notTaken && (await takes(amount - unit)) && !(await takes(amount));
  if (await setsInAt(reaching)) {
    return {
      taken: reaching - unit,
      fault: balanceAt === THOUSAND ? separatorFault : tooNarrow(formatMoney(balanceAt, currency)),
    };
  }
  if (!(await takes(taken + unit))) return { taken };
  if (await setsInAt(notTaken)) {
    if (notTaken === THOUSAND) return { taken: notTaken - unit, fault: separatorFault };
    if (notTaken !== powerOfTenAbove(notTaken - unit, unit)) return { taken: notTaken - unit };
  }
  const [low, high] = [formatMoney(taken, currency), formatMoney(notTaken, currency)];
  const advice = `The wallet takes a win of ${low} and not one of ${high}. That is either a limit of yours, which maxWin in the config states, or a bug: a column or an integer that is too narrow.`;
  return { taken, fault: { kind: 'large-win', title: 'Large wins are refused', advice } };
}

function tooNarrow(balance: string): Ceiling['fault'] {
  return {
    kind: 'large-balance',
    title: 'A win is refused if it makes the balance large',
    advice: `The wallet fails as the balance reaches ${balance}, whatever the amount. Widen the column, or the type that holds it.`,
  };
}

/** The figures of two significant digits between the bounds, in order. */
function roundFigures(above: Amount, below: Amount, unit: Amount): Amount[] {
  const figures = [];
  for (let step = unit; step * 10n < below; step *= 10n) {
    for (let digits = 10n; digits < 100n; digits++) figures.push(digits * step);
  }
  return figures.filter((figure) => figure > above && figure < below);
}

function powerOfTenAbove(amount: Amount, unit: Amount): Amount {
  let power = unit;
  while (power <= amount) power *= 10n;
  return power;
}
