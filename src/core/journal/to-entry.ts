import { editHeaders } from '../edits/edit-headers.js';
import type { Edited } from '../edits/edits.js';
import { errorTextOf } from '../http/error-text.js';
import { realNowMs } from '../real-now.js';
import { absenceAdvice, absenceOf } from '../http/absence.js';
import type { Check } from '../rules/rule.js';
import type { SandboxSettings } from '../sandbox/settings.js';
import type { Finding, JournalEntry } from './journal-entry.js';
import type { Redactor } from './redactor.js';

const LONGEST_TEXT = 8192;
// What a simulator gave for a plain read can be had again.
const LONGEST_OWN_LISTING = 1024;

/** An entry as its maker knows it: whole, unmasked, and with checks not yet given their levels. */
export type Draft = Omit<JournalEntry, 'atMs' | 'startedAtMs' | 'checked' | 'findings'> & {
  atMs?: number;
  startedAtMs?: number;
  checks: Check[];
  /** In place of the sandbox's own. */
  redactor?: Redactor;
};

/** What an entry needs of its sandbox. */
export interface EntryContext {
  settings: Pick<SandboxSettings, 'rules'>;
  redactor: Redactor;
}

/** Masks secrets, cuts long bodies, and turns broken checks into findings. */
export function toEntry(sandbox: EntryContext, nowMs: number, draft: Draft): JournalEntry {
  const { checks, request, response, failure } = draft;
  const { settings } = sandbox;
  const { redactor = sandbox.redactor } = draft;
  const clean = (text: string) => cut(redactor.text(text), LONGEST_TEXT);
  const isOwnListing =
    draft.direction === 'inbound' && request?.method === 'GET' && response?.status === 200;

  const checked = new Set<string>();
  const findings: Finding[] = [];
  for (const { rule, problem, detail, kind, title, money, advice = rule.advice } of checks) {
    const level = settings.rules[rule.id] ?? rule.level;
    if (level === 'off') continue;
    checked.add(rule.id);
    if (problem === undefined) continue;
    // A finding with a detail is about the money, whatever became of the reply.
    const isOfReply = draft.direction !== 'inbound' && detail === undefined;
    const absence = isOfReply ? absenceOf(draft) : undefined;
    findings.push({
      rule: rule.id,
      level,
      kind: absence ?? kind,
      title: absence ? undefined : title,
      message: clean(problem),
      detail: detail && clean(detail),
      money,
      source: rule.source,
      advice: absence ? absenceAdvice[absence] : clean(advice),
    });
  }

  // Field by field: a spread here costs a twentieth of a request's time.
  return {
    provider: draft.provider,
    direction: draft.direction,
    operation: draft.operation,
    playerId: draft.playerId,
    durationMs: draft.durationMs,
    origin: draft.origin,
    deliveryId: draft.deliveryId,
    tryNumber: draft.tryNumber,
    resend: holdsSecret(draft.resend?.call, redactor) ? undefined : draft.resend,
    faults: draft.faults,
    housekeeping: draft.housekeeping,
    balances: draft.balances,
    amount: draft.amount && clean(draft.amount),
    currency: draft.currency,
    ids: draft.ids?.map(clean),
    outcome: draft.outcome,
    code: draft.code && clean(draft.code),
    errorText:
      draft.outcome && draft.outcome !== 'accepted' && response
        ? errorTextOf(clean(response.body))
        : undefined,
    about: draft.about,
    overlapped: draft.overlapped,
    label: clean(draft.label),
    atMs: draft.atMs ?? nowMs,
    startedAtMs: draft.startedAtMs ?? realNowMs(),
    request: request && {
      method: request.method,
      url: clean(request.url),
      headers: redactor.headers(request.headers),
      body: clean(request.body),
    },
    response: response && {
      status: response.status,
      headers: redactor.headers(response.headers),
      body: clean(isOwnListing ? cut(response.body, LONGEST_OWN_LISTING) : response.body),
    },
    failure: failure && clean(failure),
    checked: [...checked],
    findings,
  } satisfies Record<keyof JournalEntry, unknown>;
}

/** A call is kept whole for resending, and its edits are the one part of it that a user writes. */
function holdsSecret(call: unknown, redactor: Redactor): boolean {
  const { edits } = (call ?? {}) as Edited;
  if (!edits) return false;
  const headers = editHeaders({}, edits);
  const written = JSON.stringify([edits, headers]);
  return redactor.text(JSON.stringify([edits, redactor.headers(headers)])) !== written;
}

function cut(text: string, longest: number): string {
  const excess = text.length - longest;
  return excess > 0 ? `${text.slice(0, longest)}… (${excess} more characters)` : text;
}
