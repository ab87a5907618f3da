import { setTimeout as sleep } from 'node:timers/promises';
import { editHeaders } from '../edits/edit-headers.js';
import type { Edited } from '../edits/edits.js';
import { checksOfReply } from '../edits/judge-irregular.js';
import { findFault, type Fault } from '../faults/fault.js';
import type { Exchange, HttpRequest } from '../http/exchange.js';
import type { Check } from '../rules/rule.js';
import type { Scope } from '../sandbox/scope.js';
import { timeoutMsOf, type Channel, type Sending } from './channel.js';

const SHORTEST_WAIT_MS = 150;
const WAIT_IN_REPLY_TIMES = 5;

/** How long the wallet took over its latest replies. */
const replyTimes = new WeakMap<Scope, { latestMs: number; slowestMs: number }>();

/** Makes one exchange and reads it. One that a hang-up or a restart cuts off breaks no rule. */
export async function exchangeCall<Call, Reply>(
  channel: Channel<Call, Reply>,
  call: Call,
  prepared: HttpRequest,
  sending: Sending,
  faults: Fault[],
): Promise<{ exchange: Exchange; reply: Reply; checks: Check[] }> {
  const { scope } = sending;
  const { sandbox, outage } = scope;
  const { latestMs = 0, slowestMs = 0 } = replyTimes.get(scope) ?? {};
  const { edits } = call as Edited;
  const hangUp = findFault(faults, 'hang-up');
  const hangUpAfterMs = hangUp && (hangUp.how === 'midway' ? latestMs / 2 : 0);
  const put = (request: HttpRequest) =>
    sandbox.host.http.send(
      edits ? { ...request, headers: editHeaders(request.headers, edits) } : request,
      timeoutMsOf(sandbox, channel),
      hangUpAfterMs,
    );
  let exchange = await (channel.transmit?.(prepared, sending, put) ?? put(prepared));

  if (outage) {
    const { reply } = channel.read(call, exchange, sending);
    if (!exchange.failure && channel.isSuccess(reply)) return { exchange, reply, checks: [] };
    // A wallet that is stopping or starting may say anything.
    exchange = { ...exchange, failure: { kind: 'cut-off', message: 'the wallet was restarting' } };
    outage.hasCutCalls = true;
    await outage.ended;
  } else if (exchange.failure?.kind === 'cut-off') {
    // Retries are on virtual time, so the wallet is given real time to finish what it had begun.
    const waitMs = Math.max(SHORTEST_WAIT_MS, WAIT_IN_REPLY_TIMES * slowestMs);
    await sleep(Math.min(waitMs, channel.deadlineMs(sandbox)));
  } else {
    const { durationMs } = exchange;
    replyTimes.set(scope, {
      latestMs: durationMs,
      slowestMs: Math.max(durationMs, slowestMs * 0.9),
    });
    const read = channel.read(call, exchange, sending);
    return { exchange, reply: read.reply, checks: checksOfReply(channel, call, read, exchange) };
  }
  return { exchange, reply: channel.read(call, exchange, sending).reply, checks: [] };
}
