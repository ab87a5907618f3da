import express, { type ErrorRequestHandler, type Request, type Response } from 'express';
import { parse } from 'lossless-json';
import type { BetmakersDialect } from './betmakers-dialect.js';
import type { BetmakersGate } from './betmakers-gate.js';
import type { PlayerTokens } from './player-tokens.js';
import { sportsKinds, type SportsKind, type SportsResult } from './sports-calls.js';
import type { Sportsbook } from './sportsbook.js';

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

  function write(response: Response, result: SportsResult): void {
    const { status, body } = dialect.reply(result);
    response.status(status).json(body);
  }

  const fail: ErrorRequestHandler = (error, _request, response, next) => {
    if (response.headersSent) next(error);
    else write(response, { refusal: dialect.explain(error) });
  };

  const router = express.Router().use(express.text({ type: () => true, limit: '256kb' }));
  for (const kind of sportsKinds) {
    router.post(`/${kind}`, async (request, response) => {
      write(response, await answer(kind, request));
    });
  }
  router.post('/auth/token', (request, response) => {
    if (gate.isClient(fieldsOf(request))) response.json(gate.issue());
    else write(response, { refusal: 'stranger' });
  });
  router.get('/.well-known/jwks.json', async (_request, response) => {
    response.json(await tokens.keySet());
  });
  return router.use(fail);
}

/** A body that is no JSON object has no fields. */
function fieldsOf(request: Request): Record<string, unknown> {
  try {
    return { ...(parse(String(request.body)) as object) };
  } catch {
    return {};
  }
}
