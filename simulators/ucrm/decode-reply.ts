import type { Sending } from '../../src/core/delivery/channel.js';
import { describeForgery } from '../../src/core/faults/forge.js';
import type { Exchange } from '../../src/core/http/exchange.js';
import { isObject } from '../../src/core/http/parse-json.js';
import { readJsonReply } from '../../src/core/http/read-json-reply.js';
import { check, type Check } from '../../src/core/rules/rule.js';
import { capitalise } from '../../src/core/text.js';
import type { UcrmCall, UcrmReply } from './call.js';
import { operations } from './encode-call.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { walletSpec, type WalletSchemas } from './specs.js';

/** Reads whatever the adapter sent, and judges its form and its timing. */
export function decodeReply(
  call: UcrmCall,
  exchange: Exchange,
  { scope, forgery }: Sending,
): { reply: UcrmReply; checks: Check[] } {
  const { failure, durationMs } = exchange;
  const subject = capitalise(call.label);
  const { reply, problem } = decode(call, exchange);
  const { deadlineMs } = settings.of(scope.sandbox);
  if (failure?.kind === 'timeout') {
    const silence = `${subject} got no usable reply: ${failure.message}; the deadline is ${deadlineMs} ms.`;
    return { reply, checks: [{ rule: rules.replyInTime, problem: silence }] };
  }
  if (forgery && failure?.kind !== 'unreachable') {
    // Any form of refusal will do, short of an error of the server's own.
    const { httpStatus = 0 } = reply;
    const crash = `${subject}, with ${describeForgery(forgery)}, was answered with HTTP ${httpStatus}.`;
    return { reply, checks: [check(rules.forgeryHandled, httpStatus < 500, crash)] };
  }
  const late = `${subject} was answered after ${Math.round(durationMs)} ms; the deadline is ${deadlineMs} ms.`;
  return {
    reply,
    checks: [
      check(rules.replyValid, problem === undefined, `${subject} ${problem ?? ''}.`),
      ...(failure ? [] : [check(rules.replyInTime, durationMs <= deadlineMs, late)]),
    ],
  };
}

function decode(call: UcrmCall, exchange: Exchange): { reply: UcrmReply; problem?: string } {
  const { status: httpStatus, body, problem: unreadable } = readJsonReply(exchange);
  if (httpStatus === undefined) {
    return { reply: { outcome: 'failed', retriable: true }, problem: unreadable };
  }
  const error = isObject(body?.error) ? body.error : body;
  const code = typeof error?.code === 'string' ? error.code : undefined;
  if (httpStatus >= 500 || httpStatus === 429) {
    return { reply: { outcome: 'failed', retriable: true, httpStatus, code } };
  }

  const violation = body && walletSpec.checkReply(operations[call.action], httpStatus, body);
  const breach = violation && `got a reply that breaks the contract: ${violation.message}`;
  const problem = mayAnswerAnyhow(call, httpStatus) ? undefined : (unreadable ?? breach);
  if (httpStatus >= 400) return { reply: { outcome: 'refused', httpStatus, code }, problem };
  const content = body && contentOf(call, body);
  return { reply: { outcome: content ? 'accepted' : 'failed', httpStatus, ...content }, problem };
}

function mayAnswerAnyhow(call: UcrmCall, httpStatus: number): boolean {
  if (call.action === 'grant') return false;
  const shown = call.known?.shown?.status;
  if (call.action === 'status') return httpStatus === 404 || shown === 'pending';
  return shown !== 'active' || call.known.mayHaveEnded;
}

/** What UCRM can use of a success, even one that came with the wrong HTTP status. */
function contentOf({ action }: UcrmCall, body: Record<string, unknown>) {
  if (action === 'cancel') return body.ok === true ? {} : undefined;
  if (walletSpec.checkSchema(action === 'grant' ? 'Granted' : 'BonusState', body)) return undefined;
  return action === 'grant'
    ? { granted: body as WalletSchemas['Granted'] }
    : { state: body as WalletSchemas['BonusState'] };
}
