import { capitalise, type Check, type JsonReply } from '../../../src/core/index.js';
import type { UcrmCall, UcrmReply } from '../call.js';
import { operations } from '../encode-call.js';
import { amountsWithDecimals, hasCamelCase, without, type Fields } from '../loose-json.js';
import { rules } from '../rules.js';
import { walletSpec } from '../specs.js';
import { fieldsOf, wrapperOf } from '../understand-reply.js';
import { blame, CAMEL_CASE, WRONG_UNIT, type Cause } from './causes.js';

const STATE_FIELDS = [
  'wagering_progress_subunit',
  'total_wagered_subunit',
  'total_won_from_bonus_subunit',
];

const successes = {
  grant: {
    status: 201,
    noun: 'A grant',
    body: '{"platform_bonus_id": "<text>", "status": "credited"}, or "pending" if the money follows later',
  },
  cancel: { status: 200, noun: 'A cancellation', body: '{"ok": true}' },
  status: {
    status: 200,
    noun: 'A status query',
    body: `a status in lower case, and ${STATE_FIELDS.join(', ')} as numbers`,
  },
};

/** Judges how a reply is put, apart from what it means. */
export function checkReplyForm(call: UcrmCall, json: JsonReply, meaning: UcrmReply): Check[] {
  const subject = capitalise(call.label);
  const { status, body } = json;
  if (status === undefined) return [blame(rules.replyValid, `${subject} ${json.problem ?? ''}.`)];
  if (meaning.retriable || mayAnswerAnyhow(call, status)) return [{ rule: rules.replyValid }];

  const inOtherUnit = body && call.action === 'status' ? amountsWithDecimals(fieldsOf(body)) : [];
  const violation =
    body && walletSpec.checkReply(operations[call.action], status, without(body, inOtherUnit));
  const problem = violation
    ? `got a reply that breaks the contract: ${violation.message}`
    : json.problem;
  const checks: Check[] = [
    problem === undefined
      ? { rule: rules.replyValid }
      : blame(rules.replyValid, `${subject} ${problem}.`, causeOf(call, status, meaning, body)),
  ];
  if (!body || !meaning.state) return checks;

  const [decimal] = inOtherUnit;
  if (decimal !== undefined) {
    const text = `${subject} gives ${decimal} as ${String(fieldsOf(body)[decimal])}, which is no whole number of subunits.`;
    checks.push(blame(rules.replyValid, text, WRONG_UNIT));
  }
  // A fault of form may be why a field is not found, and is not reported twice.
  const fields = problem === undefined ? body : fieldsOf(body);
  const absent = STATE_FIELDS.filter(
    (name) =>
      (fields[name] ?? (name === 'total_wagered_subunit' ? fields.total_wagered : undefined)) ===
      undefined,
  );
  const lack = `${subject} was answered without ${absent.join(', ')}.`;
  return [
    ...checks,
    absent.length === 0
      ? { rule: rules.statusComplete }
      : blame(rules.statusComplete, lack, hasCamelCase(body) ? CAMEL_CASE : {}),
  ];
}

function mayAnswerAnyhow(call: UcrmCall, httpStatus: number): boolean {
  if (call.action === 'grant') return false;
  const shown = call.known?.shown?.status;
  // Whatever is wrong with the answer about an unknown bonus is for its own rule.
  if (call.action === 'status') return httpStatus === 404 || !call.known || shown === 'pending';
  return shown !== 'active' || call.known.mayHaveEnded || call.mismatch !== undefined;
}

function causeOf({ action }: UcrmCall, status: number, meaning: UcrmReply, body?: Fields): Cause {
  if (status >= 400) {
    return {
      kind: 'error-body',
      title: 'A refusal has no code and message',
      advice: 'Answer a refusal with {"code": "…", "message": "…"}, at the top or under "error".',
    };
  }
  if (meaning.outcome === 'refused') {
    return {
      kind: 'refusal-as-success',
      title: 'A refusal comes with the HTTP status of a success',
      advice:
        'UCRM goes by the HTTP status. Answer a refusal with a 4xx, and a repeated grant with 409.',
    };
  }
  if (body && wrapperOf(body) !== undefined) {
    return {
      kind: 'wrapped',
      title: 'Replies are wrapped in an envelope',
      advice:
        'Put the fields at the top of the reply. Only an error may be wrapped, under "error".',
    };
  }
  if (body && hasCamelCase(body)) return CAMEL_CASE;
  const { noun, ...right } = successes[action];
  return {
    kind: `${action}-reply`,
    title: `${noun} is not answered as the contract says`,
    advice: `Answer with HTTP ${right.status} and ${right.body}.`,
  };
}
