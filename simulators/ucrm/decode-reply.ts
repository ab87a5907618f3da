import {
  capitalise,
  check,
  readJsonReply,
  type Check,
  type Exchange,
  type Sending,
} from '../../src/core/index.js';
import { describeForgeryOf, type UcrmCall, type UcrmReply } from './call.js';
import { checkReplyForm } from './judging/check-reply-form.js';
import { rules } from './rules.js';
import { settings } from './settings.js';
import { walletSpec } from './specs.js';
import { codeOf, understandReply } from './understand-reply.js';

/** Reads whatever the adapter sent, and judges its form and its timing. */
export function decodeReply(
  call: UcrmCall,
  exchange: Exchange,
  { scope, forgery }: Sending,
): { reply: UcrmReply; checks: Check[] } {
  const { failure, durationMs } = exchange;
  const subject = capitalise(call.label);
  const json = readJsonReply(exchange);
  const { status: httpStatus, body } = json;
  const meaning: UcrmReply =
    httpStatus === undefined || httpStatus >= 500 || httpStatus === 429
      ? { outcome: 'failed', retriable: true, httpStatus, code: body && codeOf(body) }
      : understandReply(call, httpStatus, body);
  // A scenario goes on from what was meant. On staging, UCRM is as strict as the real one.
  const isUsable = scope !== scope.sandbox.root || ucrmCanRead(call, meaning, body);
  const reply: UcrmReply = isUsable ? meaning : { outcome: 'failed', httpStatus };

  const { deadlineMs } = settings.of(scope.sandbox);
  if (failure?.kind === 'timeout') {
    const silence = `${subject} got no usable reply: ${failure.message}; the deadline is ${deadlineMs} ms.`;
    return { reply, checks: [{ rule: rules.replyInTime, problem: silence }] };
  }
  if (forgery && failure?.kind !== 'unreachable') {
    // Any form of refusal will do, short of an error of the server's own.
    const crash = `${subject}, with ${describeForgeryOf(call, forgery)}, was answered with HTTP ${httpStatus ?? 0}.`;
    return { reply, checks: [check(rules.forgeryHandled, (httpStatus ?? 0) < 500, crash)] };
  }
  const late = `${subject} was answered after ${Math.round(durationMs)} ms; the deadline is ${deadlineMs} ms.`;
  return {
    reply,
    checks: [
      ...checkReplyForm(call, json, meaning),
      ...(failure ? [] : [check(rules.replyInTime, durationMs <= deadlineMs, late)]),
    ],
  };
}

/** It can use a success that came with the wrong HTTP status, but no other slip. */
function ucrmCanRead({ action }: UcrmCall, { httpStatus = 500 }: UcrmReply, body?: object) {
  if (httpStatus >= 400) return true;
  if (action === 'cancel') return body !== undefined && 'ok' in body && body.ok === true;
  return !walletSpec.checkSchema(action === 'grant' ? 'Granted' : 'BonusState', body);
}
