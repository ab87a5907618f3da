import type { JournalEntry } from '../../core/journal/journal-entry.js';
import { amountOf, magnitude, parseAmount } from '../../core/money/amount.js';
import { ACCOUNT_BROKEN } from '../../core/rules/rule.js';
import { counted } from '../../core/text.js';
import { describeExchange } from './describe-exchange.js';
import { isUnexplainedMoney, type Occurrence, type Outcome } from './occurrence.js';

const MOST_LINES = 5;
const CALLS_BEFORE_A_NOTE = 3;
const LONGEST_BODY = 200;

/** The calls that lead up to a finding: those that it refers to, and those that it overlapped. */
export function sequenceOf({
  finding,
  entry,
  index,
  result: { journal },
  cause,
}: Occurrence): JournalEntry[] {
  const calls = (entries: JournalEntry[]) => entries.filter(({ request }) => request);
  const earlier = calls(journal.slice(0, index)).filter(({ housekeeping }) => !housekeeping);
  if (entry.direction === 'inbound' || (cause.nature === 'form' && entry.outcome !== 'failed')) {
    return calls([entry]);
  }
  if (entry.direction === 'note' || entry.housekeeping) {
    const played = earlier.filter(({ direction }) => direction === 'outbound');
    // Whatever broke an account came no later than the first call of its run of refusals.
    const lastAccepted = played.findLastIndex(({ outcome }) => outcome === 'accepted');
    if (finding.kind === ACCOUNT_BROKEN) {
      return played.slice(Math.max(0, lastAccepted)).slice(0, MOST_LINES);
    }
    return [...played.slice(-CALLS_BEFORE_A_NOTE), ...calls([entry])];
  }
  const burst = entry.overlapped ? burstAround(calls(journal), entry) : [entry];
  const ids = new Set(burst.flatMap((one) => one.ids ?? []));
  const related = earlier.filter((one) => one.ids?.some((id) => ids.has(id)));
  return [...new Set([...related, ...burst])];
}

/** The auditor reads the balance once after a burst, and notes it on the last call. */
function burstAround(calls: JournalEntry[], entry: JournalEntry): JournalEntry[] {
  let burst: JournalEntry[] = [];
  for (const call of calls.filter((one) => one.overlapped && one.playerId === entry.playerId)) {
    burst.push(call);
    if (!call.balances) continue;
    if (burst.includes(entry)) break;
    burst = [];
  }
  return burst.includes(entry) ? burst : [entry];
}

export function evidenceOf(lead: Occurrence, results: Outcome[]): string[] {
  const { finding, entry, cause } = lead;
  const lines = countRepeats(sequenceOf(lead));
  const omitted = lines.splice(2, Math.max(0, lines.length - MOST_LINES)).length;
  if (omitted > 0) lines.splice(2, 0, `(${counted(omitted, 'more line')})`);
  const shown =
    entry.direction === 'inbound' ? entry.request : cause.nature === 'form' && entry.response;
  const body = shown ? shown.body.trim() : '';
  return [
    ...lines,
    body && `body: ${body.length > LONGEST_BODY ? `${body.slice(0, LONGEST_BODY)}…` : body}`,
    finding.message,
    finding.detail,
    pointBack(lead, results),
  ].filter((line): line is string => !!line);
}

function countRepeats(sequence: JournalEntry[]): string[] {
  const runs: { key: string; last: JournalEntry; count: number }[] = [];
  for (const entry of sequence) {
    const key = entry.overlapped ? describeExchange({ ...entry, balances: undefined }) : '';
    const same = key === '' ? undefined : runs.find((run) => run.key === key);
    if (same) Object.assign(same, { last: entry, count: same.count + 1 });
    else runs.push({ key, last: entry, count: 1 });
  }
  return runs.map(({ last, count }) => (count > 1 ? `${count} × ` : '') + describeExchange(last));
}

/** Unexplained money may be that of a call in the scenario that had the account before. */
function pointBack(lead: Occurrence, results: Outcome[]): string | undefined {
  const { finding, entry, result, cause } = lead;
  if (!finding.money || !(isUnexplainedMoney(lead) || cause.nature === 'aftermath')) {
    return undefined;
  }
  const gap = magnitude(amountOf(finding.money.amount));
  const isOfGap = ({ amount = '', housekeeping }: JournalEntry) =>
    !housekeeping && parseAmount(amount) === gap;
  if (result.journal.some(isOfGap)) return undefined;
  const source = results
    .flatMap(({ id, journal }) => journal.map((call) => ({ id, call })))
    .filter(
      ({ call }) =>
        call.playerId === entry.playerId && call.startedAtMs < entry.startedAtMs && isOfGap(call),
    )
    .sort((left, right) => left.call.startedAtMs - right.call.startedAtMs)
    .at(-1);
  return (
    source &&
    `The difference is the amount of an earlier call on this account, in ${source.id}: ${describeExchange(source.call)}`
  );
}
