import {
  absenceOf,
  capitalise,
  check,
  describeForgery,
  generalRules,
  isObject,
  parseAmount,
  parseJson,
  readJsonReply,
  UNCLEAR_REPLY,
  type Check,
  type Exchange,
  type Rule,
  type Sending,
} from '../../src/core/index.js';
import { readMeaning } from '../common/read-meaning.js';
import type { CasinoCall, CasinoReply } from './call.js';
import type { Decoded, Dialect } from './dialect.js';
import { formFault } from './form-faults.js';

/** Reads whatever the wallet sent, and judges its form and its timing. */
export function decodeReply(
  dialect: Dialect,
  call: CasinoCall,
  exchange: Exchange,
  { scope, forgery }: Sending,
): { reply: CasinoReply; checks: Check[] } {
  const { rules } = dialect;
  const { failure, durationMs } = exchange;
  const subject = capitalise(call.label);
  const status = failure ? 0 : (exchange.response?.status ?? 0);
  const decoded = decodeExchange(dialect, call, exchange);

  const silent = failure?.kind === 'timeout' || failure?.kind === 'unreachable';
  if (forgery && !silent) {
    // Any form of refusal will do, short of an error of the server's own.
    const problem = `${subject}, with ${describeForgery(forgery)}, was answered with HTTP ${status}.`;
    return { reply: decoded.reply, checks: [check(rules.forgeryHandled, status < 500, problem)] };
  }

  const isNoNumber = call.action !== 'balance' && parseAmount(call.amount) === undefined;
  if (isNoNumber && status >= 400) {
    // The provider never sends such an amount, so the contract's form does not bind its refusal.
    const problem = `${subject}, whose amount is no number, was answered with HTTP ${status}.`;
    const verdict = status >= 500 ? 'unknown' : 'refused';
    return {
      reply: { ...decoded.reply, verdict },
      checks: [check(generalRules.oddCallHandled, status < 500, problem)],
    };
  }

  const { deadlineMs } = dialect.settings.of(scope.sandbox);
  if (failure?.kind === 'timeout') {
    const problem = `${subject} got no usable reply: ${failure.message}; the deadline is ${deadlineMs} ms.`;
    return { reply: decoded.reply, checks: [{ rule: rules.replyInTime, problem }] };
  }
  const late = `${subject} was answered after ${Math.round(durationMs)} ms; the deadline is ${deadlineMs} ms.`;
  const form = decoded.faults.map((fault) => ({
    ...fault,
    rule: rules.replyValid,
    problem: `${subject} ${fault.problem}.`,
  }));
  // A server error may have come before or after the money moved, whatever its body says.
  const verdict = status >= 500 ? 'unknown' : decoded.reply.verdict;
  // A scenario goes on from the meaning. On staging the provider is as strict as the real one.
  const isStrict = scope === scope.sandbox.root;
  const malformed = isStrict && (form.length > 0 || decoded.reply.malformed === true);
  const code = (isStrict ? decoded.takenFor : undefined) ?? decoded.reply.code;
  return {
    reply: Object.assign({}, decoded.reply, {
      verdict,
      malformed,
      code,
      isServerError: status >= 500,
    }),
    checks: [
      ...(form.length > 0 ? form : [{ rule: rules.replyValid }]),
      ...(silent ? [] : [check(rules.replyInTime, durationMs <= deadlineMs, late)]),
      ...(decoded.checks ?? []),
      ...(rules.replyIsJson && status === 200 && decoded.reply.verdict !== 'unknown'
        ? [typeOfReply(rules.replyIsJson, subject, exchange)]
        : []),
    ],
  };
}

function typeOfReply(rule: Rule, subject: string, { response }: Exchange): Check {
  const type = response?.headers['content-type'];
  const problem = `${subject} was answered with ${type === undefined ? 'no Content-Type' : `the Content-Type ${type}`}.`;
  return check(rule, /^application\/json\s*(;|$)/i.test(type ?? ''), problem);
}

function decodeExchange(dialect: Dialect, call: CasinoCall, exchange: Exchange): Decoded {
  const json = readJsonReply(exchange);
  const { status = 0 } = json;
  const text = exchange.response?.body ?? '';
  const inner = json.body ? text : text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  const body = json.body ?? (status === 200 && parseJson(inner));
  const wrongStatus = `was answered with HTTP ${status}, not 200`;
  const problem = json.problem ?? wrongStatus;
  const isRefusal = status >= 400 && status < 500 && !absenceOf({ response: exchange.response });
  if (!isObject(body)) {
    if (isRefusal) {
      return { reply: { verdict: 'refused' }, faults: [formFault('refusal-status', problem)] };
    }
    const fault =
      status === 200 ? formFault('not-json', problem) : { kind: UNCLEAR_REPLY, problem };
    return { reply: { verdict: 'unknown' }, faults: [fault] };
  }

  const read = readMeaning(inner);
  const meaning: CasinoReply =
    isRefusal && read.verdict !== 'duplicate' ? { verdict: 'refused', code: read.code } : read;
  const decoded = dialect.decode(call, body, meaning);
  if (status >= 500) return { reply: decoded.reply, faults: [{ kind: UNCLEAR_REPLY, problem }] };
  const wrapping =
    status === 200
      ? !json.body && formFault('stray-output', problem)
      : formFault(status < 300 ? 'success-status' : 'refusal-status', problem);
  return wrapping ? { ...decoded, faults: [wrapping, ...decoded.faults] } : decoded;
}
