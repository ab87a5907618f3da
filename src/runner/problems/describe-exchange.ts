import type { JournalEntry } from '../../core/journal/journal-entry.js';

/** One line, such as `bet b1 10.00 → 200 RC_OK; balance 90.00`. */
export function describeExchange(entry: JournalEntry): string {
  const { direction, label, amount, faults = [], tryNumber = 1, overlapped, balances } = entry;
  const marks = [
    ...faults,
    ...(tryNumber > 1 ? [`try ${tryNumber}`] : []),
    ...(overlapped ? ['at once'] : []),
  ];
  const call = [
    direction === 'inbound' ? `the wallet calls ${label}` : label.replace(/^the /, ''),
    amount,
    marks.length > 0 && `(${marks.join(', ')})`,
  ];
  const bonus = balances && /[1-9]/.test(balances.bonus) ? ` and bonus ${balances.bonus}` : '';
  const balance = balances ? `; balance ${balances.cash}${bonus}` : '';
  return `${call.filter(Boolean).join(' ')} → ${describeAnswer(entry)}${balance}`;
}

/** Such as `200 INTERNAL_ERROR "No such round"`. */
export function describeAnswer({ response, outcome, code, errorText }: JournalEntry): string {
  if (!response) return 'no reply';
  const meaning = code ?? (outcome === 'failed' ? undefined : outcome);
  const words = errorText !== undefined && errorText !== code && `"${errorText}"`;
  return [response.status, meaning, words].filter(Boolean).join(' ');
}
