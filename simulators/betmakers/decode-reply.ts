import {
  absenceOf,
  capitalise,
  check,
  generalRules,
  isObject,
  parseJson,
  readJsonReply,
  UNCLEAR_REPLY,
  type Check,
  type Exchange,
  type Sending,
} from '../../src/core/index.js';
import { looseFields, readMeaning } from '../common/read-meaning.js';
import { describeCredentials, NO_TOKEN } from './auth/transmit.js';
import type { BetMakersCall, BetMakersReply } from './call.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { walletSpec, type WalletSchemas } from './specs.js';

const LONGEST_QUOTE = 200;
const PLAIN_SUCCESS = /^\s*(\{\s*\}|"?(ok|true|success)"?)?\s*$/i;

const faults = {
  'success-shape': {
    title: "Successes are not in BetMakers' form",
    advice:
      'Answer every call that you apply with 2xx and {"success": true}, where true is a JSON boolean.',
  },
  'refusal-shape': {
    title: "Refusals are not in BetMakers' form",
    advice:
      'Answer every refusal with {"message": "…", "code": "…", "statusCode": 400} under that HTTP status, those of your framework too.',
  },
  'stray-output': {
    title: 'Other output surrounds the JSON of a reply',
    advice:
      'Send warnings to the log and not to the reply, and save source files with no byte-order mark.',
  },
  [UNCLEAR_REPLY]: {},
};

interface Reading {
  reply: BetMakersReply;
  /** What is wrong with its form, worded to follow the name of the call. */
  fault?: [kind: keyof typeof faults, problem: string];
  /** Of a refusal in the contract's form. */
  statusCode?: number;
}

/** Reads whatever the wallet sent, and judges its form and its timing. */
export function decodeReply(
  call: BetMakersCall,
  exchange: Exchange,
  { scope, forgery }: Sending,
): { reply: BetMakersReply; checks: Check[] } {
  const { failure, durationMs } = exchange;
  const subject = capitalise(call.label);
  const { reply: meant, fault, statusCode } = interpret(exchange);
  // A scenario goes on from the meaning. On staging the provider is as strict as the real one.
  const isStrict = scope === scope.sandbox.root;
  const reply: BetMakersReply =
    fault && (isStrict || fault[0] === UNCLEAR_REPLY)
      ? {
          verdict: meant.verdict === 'refused' ? 'refused' : 'unknown',
          unusable: true,
          status: meant.status,
        }
      : meant;
  const { deadlineMs } = settings.of(scope.sandbox);
  const deadline = `the deadline is ${deadlineMs} ms`;
  if (failure === NO_TOKEN) return { reply, checks: [] };
  if (failure?.kind === 'timeout') {
    const late = `${subject} got no usable reply: ${failure.message}; ${deadline}.`;
    return { reply, checks: [{ rule: rules.replyInTime, problem: late }] };
  }
  if (call.isTrial && failure?.kind !== 'unreachable') return { reply, checks: [] };
  if (forgery && failure?.kind !== 'unreachable') {
    // A gateway may be the one to refuse, so any form will do, short of a server error.
    const status = reply.status ?? 0;
    const crashed = `${subject}, with ${describeCredentials(call, forgery)}, was answered with HTTP ${status}.`;
    return { reply, checks: [check(rules.forgeryHandled, status < 500, crashed)] };
  }

  if (
    (call.spoilt ?? call.placement?.omitsToken ?? call.placement?.badAmount === 'text') &&
    reply.status &&
    meant.verdict !== 'accepted'
  ) {
    // BetMakers makes no such call, so its contract says nothing of the refusal.
    const crashed = `${subject}, which BetMakers would not send, was answered with HTTP ${reply.status}.`;
    return { reply, checks: [check(generalRules.oddCallHandled, reply.status < 500, crashed)] };
  }

  const broken = fault && {
    kind: fault[0],
    problem: `${subject} ${fault[1]}.`,
    ...faults[fault[0]],
  };
  const checks: Check[] = [{ rule: rules.replyValid, ...broken }];
  if (exchange.response) {
    const late = `${subject} was answered after ${Math.round(durationMs)} ms; ${deadline}.`;
    checks.push(check(rules.replyInTime, durationMs <= deadlineMs, late));
  }
  if (statusCode !== undefined) {
    const mismatch = `${subject} was refused under HTTP ${reply.status ?? 0}, with statusCode ${statusCode}.`;
    checks.push(
      check(rules.refusalStatusMatches, statusCode === reply.status && statusCode >= 400, mismatch),
    );
  }
  return { reply, checks };
}

function interpret(exchange: Exchange): Reading {
  const { status, body, problem = '' } = readJsonReply(exchange);
  const text = status === undefined ? '' : (exchange.response?.body ?? '');
  if (body && !absenceOf({ response: exchange.response })) return readBody(status, body, text);

  const family = Math.floor((status ?? 0) / 100);
  const inner = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  const embedded = parseJson(inner);
  if (status === undefined || family === 3 || absenceOf({ response: exchange.response })) {
    const words = problem || `was answered with HTTP ${status ?? 0}`;
    return {
      reply: { verdict: family === 4 ? 'refused' : 'unknown', status },
      fault: [UNCLEAR_REPLY, words],
    };
  }
  if (isObject(embedded) && family !== 5) {
    return { reply: readBody(status, embedded, inner).reply, fault: ['stray-output', problem] };
  }
  if (family === 4) {
    return { reply: { verdict: 'refused', status }, fault: ['refusal-shape', problem] };
  }
  return family === 2 && PLAIN_SUCCESS.test(text)
    ? { reply: { verdict: 'accepted', status }, fault: ['success-shape', problem] }
    : { reply: { verdict: 'unknown', status }, fault: [UNCLEAR_REPLY, problem] };
}

function readBody(status: number, body: Record<string, unknown>, text: string): Reading {
  const isOk = status < 300;
  if (body.success === true) {
    if (isOk) return { reply: { verdict: 'accepted', status } };
    const problem = `was answered with "success": true under HTTP ${status}`;
    return { reply: { verdict: 'unknown', status }, fault: [UNCLEAR_REPLY, problem] };
  }

  const meaning = readMeaning(text);
  const hasErrorStatus = Number(body.statusCode) >= 400;
  if (isOk && !hasErrorStatus && (meaning.verdict === 'accepted' || PLAIN_SUCCESS.test(text))) {
    const problem = 'was answered with a success that lacks "success": true';
    return { reply: { verdict: 'accepted', status }, fault: ['success-shape', problem] };
  }

  const violation = walletSpec.checkSchema('Refusal', body);
  if (!violation) {
    const { code, message, statusCode } = body as WalletSchemas['Refusal'];
    // A server error may have come before or after the money moved.
    const verdict = status >= 500 || statusCode >= 500 ? 'unknown' : 'refused';
    const words = { code: String(code), message: message.slice(0, LONGEST_QUOTE) };
    return { reply: { verdict, status, ...words }, statusCode };
  }
  if (status >= 500 || (isOk && !hasErrorStatus && meaning.verdict === 'unknown')) {
    const problem = `was answered with HTTP ${status}, and neither "success": true nor a refusal`;
    return { reply: { verdict: 'unknown', status }, fault: [UNCLEAR_REPLY, problem] };
  }
  const said = looseFields(body)('message');
  const message = typeof said === 'string' ? said.slice(0, LONGEST_QUOTE) : undefined;
  return {
    reply: { verdict: 'refused', status, code: meaning.code, message },
    fault: ['refusal-shape', `got a refusal that breaks the contract: ${violation.message}`],
  };
}

/** "was refused with PLAYER_BLOCKED", to follow the name of a call. */
export function describeReply({ verdict, code, status }: BetMakersReply): string {
  if (verdict === 'accepted') return 'was accepted';
  if (verdict === 'refused') return `was refused with ${code ?? `HTTP ${status ?? 0}`}`;
  return code === undefined ? 'got no clear answer' : `failed with ${code}`;
}
