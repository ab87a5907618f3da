import express, { type Request } from 'express';
import { answerFailure } from '../http/answer-failure.js';
import { writeReply, type HttpReply } from '../http/http-reply.js';
import { isCall, type CallbackDialect, type CallbackRequest } from './callback-dialect.js';
import type { Casino } from './casino.js';

export function callbackRouter<Reply extends object>(
  dialect: CallbackDialect<Reply>,
  casino: Casino,
): express.Router {
  async function answer(request: CallbackRequest): Promise<HttpReply> {
    // Every field is signed as it was sent, also those that the wallet has never heard of.
    const expected = dialect.sign({ ...request.fields, ...request.headers });
    if (!dialect.isSigned(request, expected) || !dialect.isFresh(request)) {
      return dialect.refuseUnauthenticated(request);
    }
    const call = dialect.read(request.fields);
    if (!isCall(call)) return dialect.send(call);
    const result = await (call.kind === 'balance' ? casino.balance(call) : casino.play(call));
    return dialect.send(dialect.reply(result, call));
  }

  return express
    .Router()
    .post('/', express.raw({ type: () => true, limit: '256kb' }), async (request, response) => {
      writeReply(response, await answer(readRequest(request, dialect.signedHeaders)));
    })
    .use(answerFailure(dialect.fail));
}

/** The form is parsed flat: a parser that nests `a[b]` would change what was signed. */
function readRequest(request: Request, signedHeaders: string[]): CallbackRequest {
  const form = Buffer.isBuffer(request.body) ? request.body.toString() : '';
  return {
    fields: Object.fromEntries(new URLSearchParams(form)),
    headers: Object.fromEntries(signedHeaders.map((name) => [name, request.get(name) ?? ''])),
    signature: request.get('X-Sign'),
  };
}
