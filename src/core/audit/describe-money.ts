import { formatAmount, formatMoney, magnitude } from '../money/amount.js';
import type { Balances } from '../money/balances.js';

/** "debit 10.00 EUR" or, in the past, "debited 10.00 EUR". */
export function describeMove(moved: Balances, currency: string, tense: 'base' | 'past'): string {
  const ending = tense === 'past' ? 'ed' : '';
  const parts = (['cash', 'bonus'] as const)
    .filter((kind) => moved[kind] !== 0n)
    .map((kind) => {
      const money = formatMoney(magnitude(moved[kind]), currency);
      const verb = moved[kind] < 0n ? 'debit' : 'credit';
      return `${verb}${ending} ${money}${kind === 'bonus' ? ' of bonus' : ''}`;
    });
  return parts.join(' and ') || (tense === 'past' ? 'moved nothing' : 'move nothing');
}

export function describeGap(expected: Balances, actual: Balances, currency: string): string {
  const withBonus = expected.bonus !== 0n || actual.bonus !== 0n;
  const show = ({ cash, bonus }: Balances) =>
    formatAmount(cash, currency) + (withBonus ? ` and bonus ${formatAmount(bonus, currency)}` : '');
  return `expected balance ${show(expected)}, wallet says ${show(actual)}`;
}
