import type { Finding, JournalEntry } from '../core/journal/journal-entry.js';
import { RACE, UNCLEAR_REPLY } from '../core/rules/rule.js';
import { symptoms } from '../core/audit/classify-gap.js';
import { causeOf } from './problems/occurrence.js';
import type { Step } from './scenario/scenario.js';

/** Whether a finding could come from calls getting in one another's way. Lateness is one fault either way. */
function mayBeRace({ rule, kind }: Finding): boolean {
  if (rule.endsWith('/reply-in-time')) return false;
  return kind === UNCLEAR_REPLY || causeOf(rule).nature !== 'form';
}

export function suspectsRace(journal: JournalEntry[]): boolean {
  return journal.some(({ overlapped, findings }) => overlapped && findings.some(mayBeRace));
}

/** The same calls, each sent when the one before it has been answered. */
export function oneAtATime(steps: Step[]): Step[] {
  return steps.map((step): Step => {
    switch (step.kind) {
      case 'parallel':
        return {
          kind: 'sequence',
          origin: step.origin,
          times: 1,
          steps: oneAtATime(step.branches),
        };
      case 'sequence':
        return { ...step, steps: oneAtATime(step.steps) };
      case 'action': {
        const faults = step.faults.map((fault) =>
          fault.kind === 'duplicate' ? { ...fault, atOnce: false } : fault,
        );
        return { ...step, faults };
      }
      default:
        return step;
    }
  });
}

/**
 * A call that goes wrong in turn too has a plainer fault than a race, and is blamed for that alone.
 * What only overlapping calls gave is marked as a race.
 */
export function judgeRaces(raced: JournalEntry[], calm: JournalEntry[]): JournalEntry[] {
  const lineOf = ({ origin }: JournalEntry) => `${origin?.file ?? ''}:${origin?.line ?? ''}`;
  const racedLines = new Set(raced.filter(({ overlapped }) => overlapped).map(lineOf));
  const plain = calm
    .filter((entry) => racedLines.has(lineOf(entry)))
    .flatMap(({ findings }) => findings.filter(mayBeRace));
  const isWording = ({ rule }: Finding) => causeOf(rule).nature === 'wording';
  const recurs = (finding: Finding) =>
    plain.some((other) => other.rule === finding.rule || !isWording(other));
  let hasPlainFault = false;
  const judged = raced.map((entry) => {
    // What follows from the plainer fault shows in the calm play too, beside its cause.
    if (!entry.overlapped) return hasPlainFault ? { ...entry, findings: [] } : entry;
    hasPlainFault ||= entry.findings.some((finding) => mayBeRace(finding) && recurs(finding));
    const findings = entry.findings.flatMap((finding) => {
      if (!mayBeRace(finding)) return finding;
      if (recurs(finding)) return [];
      const isNamed =
        finding.kind !== undefined && !symptoms.includes(finding.kind) && !finding.money;
      return isNamed ? finding : { ...finding, kind: RACE, title: undefined };
    });
    return { ...entry, findings };
  });
  return plain.length > 0 ? [...judged, ...calm] : judged;
}
