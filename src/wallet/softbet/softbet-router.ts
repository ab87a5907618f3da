import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import type { Casino } from '../casino/casino.js';
import type { HttpReply, SoftbetDialect, SoftbetRequest } from './softbet-dialect.js';

export function softbetRouter(dialect: SoftbetDialect, casino: Casino): express.Router {
  async function answer(request: SoftbetRequest): Promise<HttpReply> {
    // Every field is signed as it was sent, also those that the wallet has never heard of.
    const expected = dialect.sign({ ...request.fields, ...request.headers });
    if (!dialect.isSigned(request, expected) || !dialect.isFresh(request)) {
      return dialect.refuseStranger(request);
    }
    const call = dialect.read(request.fields);
    if ('status' in call) return dialect.send(call);
    const result = await (call.kind === 'balance' ? casino.balance(call) : casino.play(call));
    return dialect.send(dialect.reply(result));
  }

  const fail: ErrorRequestHandler = (error, _request, response, next) => {
    if (response.headersSent) next(error);
    else write(response, dialect.fail(error));
  };

  return express
    .Router()
    .post('/', express.raw({ type: () => true, limit: '256kb' }), async (request, response) => {
      write(response, await answer(readRequest(request)));
    })
    .use(fail);
}

/** The form is parsed flat: a parser that nests `a[b]` would change what was signed. */
function readRequest(request: Request): SoftbetRequest {
  const form = Buffer.isBuffer(request.body) ? request.body.toString() : '';
  return {
    fields: Object.fromEntries(new URLSearchParams(form)),
    headers: {
      'X-API-Key': request.get('X-API-Key') ?? '',
      'X-Timestamp': request.get('X-Timestamp') ?? '',
      'X-Nonce': request.get('X-Nonce') ?? '',
    },
    signature: request.get('X-Sign'),
  };
}

function write(response: Response, { status, body }: HttpReply): void {
  if (typeof body === 'string') response.status(status).type('text').send(body);
  else response.status(status).json(body);
}
