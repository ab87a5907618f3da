import { RACE, UNCLEAR_REPLY } from '../../core/rules/rule.js';
import { evidenceOf, sequenceOf } from './evidence.js';
import { type Group, causeOf, type Occurrence, type Outcome } from './occurrence.js';
import type { Problem } from './problem.js';

const SHORT_JOURNAL = 40;
const ABSENCES: Partial<Record<string, string>> = {
  'wallet-down': 'The wallet takes no connection',
  'no-answer': 'A {call} gets no answer',
  'no-route': 'The wallet has no route for a {call}',
};
const ON_ERRORS =
  "The wallet's log should show the exception. Handle this case, and answer in the provider's form.";
const ON_REFUSALS =
  "Catch the error that turns the call down, and answer with a refusal in the provider's form. A server error is taken for a failure, and not for a refusal.";
const ON_COPIES =
  'The same calls in turn were handled well. Looking for the id and then inserting it leaves a gap: put a unique constraint on it, or look under the lock that moves the money.';

export function describeProblem({ own, consequences }: Group, results: Outcome[]): Problem {
  const lead = clearest(own);
  const { finding, entry, provider } = lead;
  const all = [lead, ...own, ...consequences];
  const { title, advice } = wordsFor(lead);
  const alike = [
    ...own,
    ...consequences.filter((one) => one.cause === lead.cause && one.finding.kind === finding.kind),
  ];
  const calls = [...new Set(alike.map((one) => one.entry.operation))].sort();
  const counting = all.filter(({ result }) => result.status !== 'skipped');
  return {
    title: title.replace('{call}', either(calls)),
    level: all.some((one) => one.finding.level === 'must') ? 'must' : 'should',
    provider,
    rules: [...new Set(all.map((one) => one.finding.rule))],
    kind: finding.kind,
    source: finding.source,
    scenarios: [...new Set(all.map(({ result }) => result.id))],
    money: finding.money,
    evidence: evidenceOf(lead, results),
    origin: entry.origin,
    advice,
    known: counting.every(({ known }) => known !== undefined) ? counting[0]?.known : undefined,
  };
}

/** The gravest, and of those the one that takes the fewest calls to show. */
function clearest(own: Group['own']): Occurrence {
  const weigh = (one: Occurrence) => [
    Number(one.result.status === 'skipped'),
    Number(one.known !== undefined),
    Number(one.finding.level !== 'must'),
    Number(!one.finding.money),
    Number(one.entry.housekeeping ?? false),
    Number(one.entry.overlapped ?? false),
    Number(one.result.journal.length > SHORT_JOURNAL),
    sequenceOf(one).length,
    Number(!one.result.tags?.includes('basics')),
    Number(!one.result.tags?.includes('go-live')),
    one.index,
    one.result.journal.length,
  ];
  const weighed = own.map((one) => ({ one, weights: weigh(one) }));
  weighed.sort(
    (left, right) =>
      left.weights.map((weight, at) => weight - (right.weights[at] ?? 0)).find(Boolean) ?? 0,
  );
  return weighed[0]?.one ?? own[0];
}

function wordsFor({ finding, entry, cause }: Occurrence): { title: string; advice: string } {
  const { kind = '', advice } = finding;
  if (kind === UNCLEAR_REPLY) {
    return causeOf(entry.about ?? '').refusalDue
      ? { title: 'A call that has to be refused ends in an error instead', advice: ON_REFUSALS }
      : { title: 'A valid {call} ends in an error', advice: ON_ERRORS };
  }
  const title =
    ABSENCES[kind] ?? finding.title ?? (cause.title || finding.message.replace(/\.$/, ''));
  return kind === RACE && !cause.race && finding.money
    ? { title: `${title} when the calls overlap`, advice: ON_COPIES }
    : { title, advice };
}

function either(calls: string[]): string {
  const names = calls.map((call) => (call === 'note' ? 'call' : call));
  return names.length > 3
    ? 'call'
    : new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
}
