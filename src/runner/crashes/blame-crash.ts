import { faultSchema, type Fault } from '../../core/faults/fault.js';
import type { Finding, JournalEntry } from '../../core/journal/journal-entry.js';
import { generalRules } from '../../core/rules/general-rules.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import { causeOf } from '../problems/occurrence.js';
import { flatten, type Step } from '../scenario/scenario.js';

const causes = {
  'hang-up': {
    title: 'A call whose caller hangs up cannot be sent again, or is left half done',
    advice: generalRules.hangUpSurvived.advice,
  },
  'state-lost': {
    title: 'A restart loses balances, open bets, holds or grants',
    advice: generalRules.restartSurvived.advice,
  },
  'ids-lost': {
    title: 'A restart forgets which calls have been applied',
    advice:
      "Record each call's id in the database, in the transaction that moves its money, not in the process.",
  },
  'messages-lost': {
    title: 'A restart loses webhooks that have not been delivered',
    advice:
      'Write each webhook to a table, in the transaction that makes it true, and send it from there.',
  },
};

/** The journal's entries from the first restart or hang-up on, if there was one. */
export function afterCrash(journal: JournalEntry[], steps: Step[]): JournalEntry[] {
  const restarts = flatten(steps).filter(({ kind }) => kind === 'restart');
  const isCrash = ({ origin, faults }: JournalEntry) =>
    faults?.includes('hang-up') === true ||
    restarts.some((step) => step.origin.file === origin?.file && step.origin.line === origin.line);
  const sinceMs = Math.min(...journal.filter(isCrash).map(({ startedAtMs }) => startedAtMs));
  return journal.filter(({ startedAtMs }) => startedAtMs >= sinceMs);
}

/** The same calls and the same repeats, with the wallet left running and no connection closed. */
export function withoutCrashes(steps: Step[], added: Fault[] = []): Step[] {
  const gentler = (fault: Fault): Fault =>
    fault.kind === 'hang-up' ? { kind: 'lose-reply', times: fault.times } : fault;
  return steps.map((step): Step => {
    switch (step.kind) {
      case 'action':
        return { ...step, faults: [...step.faults.map(gentler), ...added] };
      case 'inject':
        return { ...step, fault: { ...step.fault, fault: gentler(step.fault.fault) } };
      case 'sequence':
        return { ...step, steps: withoutCrashes(step.steps, added) };
      case 'parallel':
        return { ...step, branches: withoutCrashes(step.branches, added) };
      case 'restart': {
        const repeated = withoutCrashes(step.during, [faultSchema.parse('duplicate')]);
        const round = [...withoutCrashes(step.during), ...repeated];
        return { origin: step.origin, kind: 'sequence', times: 3, steps: round };
      }
      default:
        return step;
    }
  });
}

/**
 * Puts down to the crash whatever the wallet did wrong after it, and did not do without it. Those
 * findings have one cause, so one stands for them all. Gives nothing if there are none.
 */
export function blameCrash(
  sandbox: Sandbox,
  journal: JournalEntry[],
  later: JournalEntry[],
  control: JournalEntry[],
): JournalEntry[] | undefined {
  const usual = new Set(control.flatMap(({ findings }) => findings.map(({ rule }) => rule)));
  // A hang-up may make the wallet send a webhook again, but has no part in how it does so.
  const affected = isHangUp(later)
    ? later.filter(({ direction }) => direction !== 'inbound')
    : later;
  const caused = affected.flatMap((entry) =>
    entry.findings
      .filter(({ rule }) => !usual.has(rule) && !isMetByChance(rule, journal))
      .map((finding) => ({ entry, finding })),
  );
  const first = caused.find(({ finding }) => finding.level === 'must') ?? caused[0];
  if (!first) return undefined;
  const blame = restate(sandbox, first.finding, first.entry, journal, later);
  return journal.map((entry) => {
    const others = entry.findings.filter((one) => !caused.some(({ finding }) => finding === one));
    return { ...entry, findings: entry === first.entry ? [...blame, ...others] : others };
  });
}

/** The control may not have met it, and yet it has nothing to do with the crash. */
function isMetByChance(rule: string, journal: JournalEntry[]): boolean {
  const isPlayed = ({ provider, direction }: JournalEntry) =>
    direction === 'outbound' && rule.startsWith(`${provider}/`);
  return causeOf(rule).followsAtHome !== undefined && !journal.some(isPlayed);
}

function isHangUp(later: JournalEntry[]): boolean {
  return later.some(({ faults }) => faults?.includes('hang-up'));
}

function restate(
  { settings }: Sandbox,
  finding: Finding,
  { request, direction }: JournalEntry,
  journal: JournalEntry[],
  later: JournalEntry[],
): Finding[] {
  const hungUp = isHangUp(later);
  const rule = hungUp ? generalRules.hangUpSurvived : generalRules.restartSurvived;
  const level = settings.rules[rule.id] ?? rule.level;
  if (level === 'off') return [];

  const isRepeat =
    Boolean(request?.body) &&
    journal.some((one) => !later.includes(one) && one.request?.body === request?.body);
  const isAboutMessage = direction === 'note' && !finding.rule.startsWith('general/');
  let kind: keyof typeof causes = isAboutMessage ? 'messages-lost' : 'state-lost';
  if (hungUp) kind = 'hang-up';
  else if (isRepeat) kind = 'ids-lost';

  const crash = hungUp ? 'the provider hung up on a call' : 'the wallet was restarted';
  const message = `${finding.message} That happens only after ${crash}.`;
  const restated = { ...finding, ...causes[kind], kind, message };
  // What was only a warning stays one, under its own rule.
  return [
    finding.level === 'must'
      ? { ...restated, rule: rule.id, level, source: rule.source }
      : restated,
  ];
}
