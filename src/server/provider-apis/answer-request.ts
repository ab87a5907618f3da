import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from '../../core/faults/fault.js';
import { takeFault } from '../../core/faults/standing-faults.js';
import type { HttpRequest, HttpResponse } from '../../core/http/exchange.js';
import { realNowMs } from '../../core/real-now.js';
import {
  Refusal,
  type ApiReply,
  type ApiRequest,
  type Continuation,
  type Subject,
} from '../../core/provider/api.js';
import type { Provider } from '../../core/provider/provider.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Transaction } from '../../core/sandbox/transaction.js';
import type { ServiceContext } from '../route.js';
import { toResponse } from '../write-reply.js';

const LONGEST_DELAY_MS = 60_000;

/**
 * Takes one call to a provider's API through authentication, faults, its handler and the journal.
 * Gives the response once all that is durable, or `undefined` if a fault says that none is sent.
 */
export async function answerRequest(
  { sandboxes, underWay }: ServiceContext,
  sandbox: Sandbox,
  { name: provider, api }: Provider,
  request: ApiRequest,
  raw: HttpRequest,
): Promise<HttpResponse | undefined> {
  const { operationId } = request;
  const startedAtMs = realNowMs();
  let subject: Subject = {};
  let fault: Fault | undefined;

  const finish = async (tx: Transaction, reply: ApiReply | undefined) => {
    const violation =
      reply?.json !== undefined &&
      fault?.kind !== 'error' &&
      api.spec.checkReply(operationId, reply.status, reply.json);
    if (violation) {
      throw new Error(`The reply to ${operationId} breaks its spec: ${violation.message}`);
    }
    const response = reply && toResponse(reply);
    await tx.journal.write({
      provider,
      direction: 'inbound',
      operation: operationId,
      playerId: subject.playerId,
      label: [operationId, ...new Set(subject.events)].join(' '),
      request: raw,
      response,
      startedAtMs,
      durationMs: realNowMs() - startedAtMs,
      faults: fault && [fault.kind],
      failure: reply ? undefined : 'the request was dropped on its way',
      checks: request.checks,
      redactor: reply && reply.status >= 400 ? sandboxes.redactorFor(sandbox, raw) : undefined,
    });
    return fault?.kind === 'lose-reply' ? undefined : response;
  };

  const outcome = await sandbox.root.transact(async (root) => {
    let tx = root;
    const result = await orRefusal(async () => {
      const read = await api.read(request, root);
      subject = read.subject;
      const { playerId, events = [] } = subject;
      if (playerId !== undefined) tx = await root.forPlayer(playerId);
      await api.authenticate(read.input, tx);
      const operations = [operationId, ...events];
      fault = await takeFault(tx, { direction: 'inbound', provider, operations, playerId });

      const handler = api.handlers[operationId];
      if (!handler) throw new Error(`${provider} has no handler for ${operationId}`);
      const handle = (within: Transaction) => orRefusal(async () => handler(read.input, within));
      if (fault?.kind === 'drop-request') return undefined;
      if (fault?.kind === 'error') return api.error(fault.status, 'This error was injected.');
      return fault?.kind === 'delay' ? delayed(fault.by, handle) : handle(tx);
    });
    return typeof result === 'function'
      ? { rest: result, scopeId: tx.scopeId }
      : { response: await finish(tx, result) };
  });
  if (!outcome.rest) return outcome.response;

  const scope = sandbox.scope(outcome.scopeId);
  const rest = orRefusal(() => outcome.rest(scope)).then((reply) =>
    scope.transact((tx) => finish(tx, reply)),
  );
  // A shutdown does not sit out an injected delay.
  return fault?.kind === 'delay' ? rest : underWay.track(rest);
}

/** The operator waits on its own clock, so this delay is in real time. */
function delayed(
  byMs: number,
  handle: (tx: Transaction) => Promise<ApiReply | Continuation>,
): Continuation {
  return async (scope) => {
    await sleep(Math.min(byMs, LONGEST_DELAY_MS), undefined, { ref: false });
    const result = await scope.transact(handle);
    return typeof result === 'function' ? result(scope) : result;
  };
}

async function orRefusal<Result>(work: () => Promise<Result>): Promise<Result | ApiReply> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refusal) return error.reply;
    throw error;
  }
}
