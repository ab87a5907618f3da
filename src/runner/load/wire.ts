import { timeoutMsOf } from '../../core/delivery/channel.js';
import type { Exchange, HttpRequest } from '../../core/http/exchange.js';
import type { Applied, LoadChannel } from '../../core/provider/traffic.js';
import type { Scope } from '../../core/sandbox/scope.js';
import type { Findings } from './findings.js';
import type { Meter } from './meter.js';
import type { SelfWatch } from './self-watch.js';

const OUT_OF_SOCKETS = /EMFILE|ENFILE|EADDRNOTAVAIL/;

export interface Answer<Reply> {
  reply: Reply;
  exchange: Exchange;
  applied: Applied;
  /** The reply came whole and within the deadline. */
  inTime: boolean;
}

/** Puts calls on the wire, judges the form of their replies and measures them, without the store. */
export class Wire {
  /** The calls that have been started. */
  sent = 0;
  /** Nothing at all has come back for longer than a call may take. */
  isDead = false;
  private lastResponseMs = performance.now();

  constructor(
    private readonly scope: Scope,
    readonly meter: Meter,
    readonly watch: SelfWatch,
    readonly findings: Findings,
  ) {}

  async put<Call, Reply>(
    loadChannel: LoadChannel<Call, Reply>,
    call: Call,
    tryNumber: number,
    dueMs = performance.now(),
  ): Promise<Answer<Reply>> {
    const { scope, watch } = this;
    const { channel } = loadChannel;
    const sending = { scope, tryNumber };
    const deadlineMs = channel.deadlineMs(scope.sandbox);
    const timeoutMs = timeoutMsOf(scope.sandbox, channel);
    const send = (request: HttpRequest) => scope.sandbox.host.http.send(request, timeoutMs);
    this.sent++;
    const request = await channel.prepare(call, sending);
    const stalledBeforeMs = watch.stalledMs;
    const exchange = await (channel.transmit?.(request, sending, send) ?? send(request));
    const endMs = performance.now();

    const { failure, response, durationMs } = exchange;
    // The wallet is not blamed for the time in which we could not have heard it.
    const overMs = durationMs - deadlineMs;
    const isExcused = overMs > 0 && overMs <= watch.stalledMs - stalledBeforeMs;
    const judged = isExcused ? { ...exchange, durationMs: deadlineMs } : exchange;
    const { reply, checks } = channel.read(call, judged, sending);
    const neverLeft = failure?.kind === 'unreachable';
    const inTime = !failure && overMs <= 0;
    const applied = neverLeft ? 'no' : loadChannel.applied(reply);
    const answer: Answer<Reply> = { reply, exchange, inTime, applied };
    if (neverLeft && OUT_OF_SOCKETS.test(failure.message)) {
      watch.socketFailures++;
      return answer;
    }

    if (response) this.lastResponseMs = endMs;
    else if (!isExcused && endMs - this.lastResponseMs > 2 * timeoutMs) this.isDead = true;
    if (isExcused) watch.unjudged++;
    if (!isExcused || failure?.kind !== 'timeout') {
      for (const check of checks) this.findings.add(check, exchange);
    }
    this.meter.record({
      provider: channel.provider,
      action: channel.summarise(call).operation,
      deadlineMs,
      latencyMs: endMs - dueMs,
      outcome: inTime ? loadChannel.outcomeOf(reply, call) : 'failed',
    });
    return answer;
  }
}
