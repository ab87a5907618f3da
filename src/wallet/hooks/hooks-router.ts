import express, { type Request, type RequestHandler } from 'express';
import type { components } from '../../generated/hooks.js';
import { HttpError } from '../http/http-error.js';
import { writeReply } from '../http/http-reply.js';
import { isId } from '../http/is-id.js';
import { isSameSecret } from '../http/is-same-secret.js';
import { formatAmount, parseAmount } from '../money/amounts.js';
import type { Hooks } from './hooks.js';

type Schemas = components['schemas'];

export function hooksRouter(hooks: Hooks, token: string): express.Router {
  const router = express.Router();

  async function playerOf({ params: { id } }: Request) {
    const player = isId(id) ? await hooks.findPlayer(id) : undefined;
    if (!player) throw new HttpError(404, 'There is no such player.');
    return player;
  }

  function optional(hook: Hooks['block']): RequestHandler {
    return async (request, response) => {
      if (!hook) throw new HttpError(404, 'The wallet does not have this hook.');
      await hook(await playerOf(request));
      response.status(204).end();
    };
  }

  router.use((request, _response, next) => {
    if (isSameSecret(request.get('Authorization'), `Bearer ${token}`)) next();
    else next(new HttpError(401, 'Send the hooks token as a Bearer token.'));
  });
  router.post('/{*any}', express.json());

  router.post('/players', async (request, response) => {
    const currency = textOf(request, 'currency');
    const funds = { cash: amountOf(request, 'cash'), bonus: amountOf(request, 'bonus') };
    if (!hooks.currencies.includes(currency)) {
      const offered = hooks.currencies.join(', ');
      throw new HttpError(422, `The currency ${currency} is not offered. Use one of: ${offered}.`);
    }
    response.status(201).json(await hooks.createPlayer(currency, funds));
  });

  router.get('/players/:id', async (request, response) => {
    const { cash, bonus, currency } = await playerOf(request);
    const body: Schemas['Balances'] = {
      cash: formatAmount(cash, currency),
      bonus: formatAmount(bonus, currency),
    };
    writeReply(response, { status: 200, body });
  });

  router.post('/players/:id/launch', async (request, response) => {
    const player = await playerOf(request);
    const [provider, gameUuid] = [textOf(request, 'provider'), textOf(request, 'gameUuid')];
    const launch = Object.hasOwn(hooks.launchers, provider) && hooks.launchers[provider];
    if (!launch) throw new HttpError(501, `The wallet does not launch games of ${provider}.`);
    if (player.blocked) throw new HttpError(403, 'The player is blocked.');
    const sessionId = await launch(player, gameUuid).catch((error: unknown) => {
      const reason = error instanceof Error ? error.message : String(error);
      throw new HttpError(502, `Cannot launch the game ${gameUuid}: ${reason}.`);
    });
    await hooks.saveSession(player, provider, sessionId, gameUuid);
    response.json({ sessionId } satisfies Schemas['Session']);
  });

  router.post('/players/:id/deposit', async (request, response) => {
    if (!hooks.deposit) throw new HttpError(404, 'The wallet does not have this hook.');
    const { id } = await playerOf(request);
    await hooks.deposit(id, amountOf(request, 'amount'), textOf(request, 'paymentId'));
    response.status(204).end();
  });

  router.post('/players/:id/block', optional(hooks.block));
  router.post('/players/:id/expire-sessions', optional(hooks.expireSessions));
  return router;
}

function textOf(
  request: Request,
  field: keyof (Schemas['NewPlayer'] & Schemas['Launch'] & Schemas['Deposit']),
): string {
  const value = (request.body as Record<string, unknown> | undefined)?.[field];
  if (isId(value)) return value;
  throw new HttpError(400, `Send a JSON body in which "${field}" is a string.`);
}

function amountOf(request: Request, field: 'cash' | 'bonus' | 'amount'): bigint {
  const text = textOf(request, field);
  const amount = parseAmount(text);
  if (amount !== undefined) return amount;
  throw new HttpError(400, `"${field}" is "${text}". Send a plain decimal, zero or more.`);
}
