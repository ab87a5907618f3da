import express, { type Request } from 'express';
import type { Bonus } from '../bonuses/bonus.js';
import type { Bonuses } from '../bonuses/bonuses.js';
import { answerFailure } from '../http/answer-failure.js';
import { writeReply } from '../http/http-reply.js';
import { isId } from '../http/is-id.js';
import { readCancel } from './read-ucrm-call.js';
import type { UcrmDialect, UcrmRequest } from './ucrm-dialect.js';
import { asRefusal, grantRefusals, UcrmRefusal } from './ucrm-replies.js';

export function ucrmRouter(dialect: UcrmDialect, bonuses: Bonuses): express.Router {
  const router = express.Router();

  router.use(express.raw({ type: () => true, limit: '256kb' }), (request, _response, next) => {
    const signed = readRequest(request);
    if (!dialect.isSigned(signed, dialect.sign(signed)) || !dialect.isFresh(signed)) {
      throw new UcrmRefusal(401, 'FORBIDDEN', 'The signature is missing, wrong or out of date.');
    }
    if (!dialect.hasToken(signed)) {
      throw new UcrmRefusal(401, 'FORBIDDEN', 'The Bearer token is missing or wrong.');
    }
    next();
  });

  router.post('/v1/bonuses/grant', async (request, response) => {
    const result = await bonuses.grant(dialect.readGrant(readJson(request)));
    if ('refusal' in result) throw new UcrmRefusal(...grantRefusals[result.refusal]);
    writeReply(response, dialect.granted(result.bonus));
  });

  router.post('/v1/bonuses/cancel', async (request, response) => {
    const { bonusId, grantId, reason } = readCancel(readJson(request));
    const named = await bonuses.find(bonusId);
    const isOfGrant = named && dialect.isOfGrant(named, grantId);
    const bonus = isOfGrant ? await bonuses.cancel(bonusId, reason) : undefined;
    writeReply(response, dialect.cancelled(known(bonus)));
  });

  router.get('/v1/bonuses/:id', async ({ params: { id } }, response) => {
    writeReply(response, dialect.described(known(isId(id) ? await bonuses.find(id) : undefined)));
  });

  return router.use(answerFailure((error) => dialect.refused(asRefusal(error))));
}

function readRequest(request: Request): UcrmRequest {
  return {
    body: Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0),
    timestamp: request.get('X-UCRM-Timestamp') ?? '',
    signature: request.get('X-UCRM-Signature'),
    authorization: request.get('Authorization'),
  };
}

function readJson(request: Request): unknown {
  try {
    return JSON.parse(readRequest(request).body.toString());
  } catch {
    throw new UcrmRefusal(400, 'VALIDATION_ERROR', 'The body is not JSON.');
  }
}

function known(bonus: Bonus | undefined): Bonus {
  if (bonus) return bonus;
  throw new UcrmRefusal(404, 'NOT_FOUND', 'There is no such bonus.');
}
