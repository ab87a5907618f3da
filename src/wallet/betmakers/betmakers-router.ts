import express, { type Request } from 'express';
import { parse } from 'lossless-json';
import { answerFailure } from '../http/answer-failure.js';
import { writeReply } from '../http/http-reply.js';
import { sportsKinds, type SportsKind, type SportsResult } from '../sports/sports-calls.js';
import type { Sportsbook } from '../sports/sportsbook.js';
import type { BetmakersDialect } from './betmakers-dialect.js';
import type { BetmakersGate } from './betmakers-gate.js';
import type { PlayerTokens } from './player-tokens.js';

interface RouterParts {
  gate: BetmakersGate;
  dialect: BetmakersDialect;
  sportsbook: Sportsbook;
  tokens: PlayerTokens;
}

export function betmakersRouter({
  gate,
  dialect,
  sportsbook,
  tokens,
}: RouterParts): express.Router {
  async function answer(kind: SportsKind, request: Request): Promise<SportsResult> {
    if (!gate.admits(request.headers)) return { refusal: 'stranger' };
    const call = dialect.read(kind, fieldsOf(request));
    return call ? sportsbook(call) : { refusal: 'malformed' };
  }

  const router = express.Router().use(express.text({ type: () => true, limit: '256kb' }));
  for (const kind of sportsKinds) {
    router.post(`/${kind}`, async (request, response) => {
      writeReply(response, dialect.reply(await answer(kind, request)));
    });
  }
  router.post('/auth/token', (request, response) => {
    if (gate.isClient(fieldsOf(request))) response.json(gate.issue());
    else writeReply(response, dialect.reply({ refusal: 'stranger' }));
  });
  router.get('/.well-known/jwks.json', async (_request, response) => {
    response.json(await tokens.keySet());
  });
  return router.use(answerFailure((error) => dialect.reply({ refusal: dialect.explain(error) })));
}

/** A body that is no JSON object has no fields. */
function fieldsOf(request: Request): Record<string, unknown> {
  try {
    return { ...(parse(String(request.body)) as object) };
  } catch {
    return {};
  }
}
