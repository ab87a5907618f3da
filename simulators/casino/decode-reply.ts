import type { Sending } from '../../src/core/delivery/channel.js';
import { describeForgery } from '../../src/core/faults/forge.js';
import type { Exchange } from '../../src/core/http/exchange.js';
import { readJsonReply } from '../../src/core/http/read-json-reply.js';
import { check, type Check } from '../../src/core/rules/rule.js';
import { capitalise } from '../../src/core/text.js';
import type { CasinoCall, CasinoReply } from './call.js';
import type { Decoded, Dialect } from './dialect.js';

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
  const json = readJsonReply(exchange);
  const decoded: Decoded = json.body
    ? dialect.decode(call, json.body, exchange)
    : { reply: { verdict: 'unknown' }, problem: json.problem, checks: [] };

  const silent = failure?.kind === 'timeout' || failure?.kind === 'unreachable';
  if (forgery && !silent) {
    // Any form of refusal will do, short of an error of the server's own.
    const status = json.status ?? 0;
    const problem = `${subject}, with ${describeForgery(forgery)}, was answered with HTTP ${status}.`;
    return { reply: decoded.reply, checks: [check(rules.forgeryHandled, status < 500, problem)] };
  }

  const { deadlineMs } = dialect.settings.of(scope.sandbox);
  if (failure?.kind === 'timeout') {
    const problem = `${subject} got no usable reply: ${failure.message}; the deadline is ${deadlineMs} ms.`;
    return { reply: decoded.reply, checks: [{ rule: rules.replyInTime, problem }] };
  }
  const wrongStatus =
    json.body && json.status !== 200 ? `was answered with HTTP ${json.status}, not 200` : undefined;
  const problem = wrongStatus ?? decoded.problem;
  const late = `${subject} was answered after ${Math.round(durationMs)} ms; the deadline is ${deadlineMs} ms.`;
  // A server error may have come before or after the money moved, whatever its body says.
  const verdict = (json.status ?? 0) >= 500 ? 'unknown' : decoded.reply.verdict;
  const malformed = problem !== undefined || decoded.reply.malformed === true;
  return {
    reply: Object.assign({}, decoded.reply, { verdict, malformed }),
    checks: [
      check(rules.replyValid, problem === undefined, `${subject} ${problem ?? ''}.`),
      ...(silent ? [] : [check(rules.replyInTime, durationMs <= deadlineMs, late)]),
      ...(decoded.checks ?? []),
    ],
  };
}

/** The `problem` of a reply with this fault, if it has one. */
export function complaint(fault: string | undefined): string | undefined {
  return fault && `got a reply that breaks the contract: ${fault}`;
}
