import type { Sending } from '../../src/core/delivery/channel.js';
import type { Exchange } from '../../src/core/http/exchange.js';
import { readJsonReply } from '../../src/core/http/read-json-reply.js';
import { check, type Check } from '../../src/core/rules/rule.js';
import { capitalise } from '../../src/core/text.js';
import { describeCredentials, NO_TOKEN } from './auth/transmit.js';
import type { BetMakersCall, BetMakersReply } from './call.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { walletSpec, type WalletSchemas } from './specs.js';

const LONGEST_QUOTE = 200;

/** Reads whatever the wallet sent, and judges its form and its timing. */
export function decodeReply(
  call: BetMakersCall,
  exchange: Exchange,
  { scope, forgery }: Sending,
): { reply: BetMakersReply; checks: Check[] } {
  const { failure, durationMs } = exchange;
  const subject = capitalise(call.label);
  const { reply, problem, statusCode } = interpret(exchange);
  const { deadlineMs } = settings.of(scope.sandbox);
  const deadline = `the deadline is ${deadlineMs} ms`;

  if (failure === NO_TOKEN) return { reply, checks: [] };
  if (failure?.kind === 'timeout') {
    const late = `${subject} got no usable reply: ${failure.message}; ${deadline}.`;
    return { reply, checks: [{ rule: rules.replyInTime, problem: late }] };
  }
  if (forgery && failure?.kind !== 'unreachable') {
    // A gateway may be the one to refuse, so any form will do, short of a server error.
    const status = reply.status ?? 0;
    const crashed = `${subject}, with ${describeCredentials(forgery)}, was answered with HTTP ${status}.`;
    return { reply, checks: [check(rules.forgeryHandled, status < 500, crashed)] };
  }

  const checks = [check(rules.replyValid, problem === undefined, `${subject} ${problem ?? ''}.`)];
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

function interpret(exchange: Exchange): {
  reply: BetMakersReply;
  problem?: string;
  statusCode?: number;
} {
  const { status, body, problem } = readJsonReply(exchange);
  const family = Math.floor((status ?? 0) / 100);
  if (family === 2 && body?.success === true) return { reply: { verdict: 'accepted', status } };

  const violation = body && walletSpec.checkSchema('Refusal', body);
  if (body && !violation && body.success !== true) {
    const { code, message, statusCode } = body as WalletSchemas['Refusal'];
    // A server error may have come before or after the money moved.
    const verdict = family === 5 || statusCode >= 500 ? 'unknown' : 'refused';
    const words = { code: String(code), message: message.slice(0, LONGEST_QUOTE) };
    return { reply: { verdict, status, ...words }, statusCode };
  }

  const isRefusal = body?.success === false ? family !== 5 : family === 4 && body?.success !== true;
  let fault = `got a refusal that breaks the contract: ${violation?.message ?? ''}`;
  if (body?.success === true) fault = `was answered with "success": true under HTTP ${status ?? 0}`;
  else if (family === 2 && !isRefusal) {
    fault = 'was answered with neither "success": true nor a refusal';
  }
  return {
    reply: { verdict: isRefusal ? 'refused' : 'unknown', unusable: true, status },
    problem: problem ?? fault,
  };
}

/** "was refused with PLAYER_BLOCKED", to follow the name of a call. */
export function describeReply({ verdict, code, status }: BetMakersReply): string {
  if (verdict === 'accepted') return 'was accepted';
  if (verdict === 'refused') return `was refused with ${code ?? `HTTP ${status ?? 0}`}`;
  return code === undefined ? 'got no clear answer' : `failed with ${code}`;
}
