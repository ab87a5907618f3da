import { timingSafeEqual } from 'node:crypto';
import { parse } from 'lossless-json';
import { wrapBetmakers } from '../alterations/wrap-betmakers.js';
import { inBetmakers, wrapSportsbook } from '../alterations/wrap-sportsbook.js';
import { cent } from '../money/amounts.js';
import { sportsKinds, type SportsKind } from '../sports/sports-calls.js';
import type { Alteration } from '../wallet-parts.js';
import { betmakersBetDefects } from './betmakers-bets.js';
import { betmakersHoldDefects } from './betmakers-holds.js';
import { betmakersRepeatDefects } from './betmakers-repeats.js';

const documentedField =
  /^(transactionId|betId|userId|bonusFlag|amount|token|metadata|betMetadata|transactionType)$/;

const refuseZero = wrapSportsbook(async (call, next) =>
  call.amount === 0n ? { refusal: 'malformed' } : next(call),
);

const readNegatives = (...kinds: SportsKind[]) =>
  wrapBetmakers(({ read }) => ({
    read(kind, fields) {
      const [, size] = /^-(\d+)$/.exec(String(fields.amount)) ?? [];
      if (size === undefined || !kinds.includes(kind)) return read(kind, fields);
      const call = read(kind, { ...fields, amount: parse(size) });
      return call && { ...call, amount: -call.amount };
    },
  }));

const passThroughFloat = wrapSportsbook((call, next) => {
  const majorUnits = Number(call.amount / cent) / 100;
  return next({ ...call, amount: BigInt(Math.trunc(majorUnits * 100)) * cent });
});

const compareUnguarded: Alteration = {
  ...wrapBetmakers(() => ({ explain: () => 'failure' })),
  betmakersGate: (gate, { settings }) => ({
    ...gate,
    admits(headers) {
      const { apiKey, apiKeyHeader = 'X-API-Key' } = settings.betmakers ?? {};
      const usual = apiKey ?? `Bearer ${gate.issue().access_token}`;
      const presented = headers[apiKey ? apiKeyHeader.toLowerCase() : 'authorization'];
      if (presented) timingSafeEqual(Buffer.from(String(presented)), Buffer.from(usual));
      return gate.admits(headers);
    },
  }),
};

const admitAnonymous: Alteration = {
  betmakersGate: (gate, { settings }) => ({
    ...gate,
    admits(headers) {
      const keyHeader = settings.betmakers?.apiKeyHeader?.toLowerCase() ?? 'x-api-key';
      return !(headers[keyHeader] ?? headers.authorization) || gate.admits(headers);
    },
  }),
};

const admitAnyonesToken: Alteration = {
  playerTokens(tokens) {
    return {
      ...tokens,
      async isValid(account, token) {
        const holders = await account.sql.selectFrom('player_tokens').select('player_id').execute();
        for (const id of [account.player.id, ...holders.map((row) => row.player_id)]) {
          if (await tokens.isValid({ ...account, player: { ...account.player, id } }, token)) {
            return true;
          }
        }
        return false;
      },
    };
  },
};

export const betmakersDefects = [
  ...betmakersRepeatDefects,
  ...betmakersBetDefects,
  ...betmakersHoldDefects,
  inBetmakers('zero-refused', refuseZero),
  inBetmakers('zero-win-refused', refuseZero),
  inBetmakers('bad-amount-accepted', readNegatives(...sportsKinds)),
  inBetmakers(
    'negative-settlement-applied',
    readNegatives('settleBet'),
    'A negative settlement takes money',
  ),
  inBetmakers('negative-credit-applied', readNegatives('credit'), 'A negative credit takes money'),
  inBetmakers('negative-debit-applied', readNegatives('debit'), 'A negative debit pays money'),
  inBetmakers('float-error', passThroughFloat),
  inBetmakers(
    'cents-as-major-units',
    wrapSportsbook((call, next) =>
      next(call.kind === 'credit' ? { ...call, amount: call.amount * 100n } : call),
    ),
    'A credit of 100 cents is booked as 100.00',
  ),
  inBetmakers('fails-open', { betmakersGate: (gate) => ({ ...gate, admits: () => true }) }),
  inBetmakers('unsigned-accepted', admitAnonymous),
  inBetmakers('verifier-crash', compareUnguarded),
  inBetmakers(
    'client-secret-unchecked',
    { betmakersGate: (gate) => ({ ...gate, isClient: () => true }) },
    'The token endpoint serves any client secret',
  ),
  inBetmakers(
    'player-token-unchecked',
    { playerTokens: (tokens) => ({ ...tokens, isValid: () => Promise.resolve(true) }) },
    "A reserve is accepted whatever the player's token",
  ),
  inBetmakers(
    'token-owner-unchecked',
    admitAnyonesToken,
    "A reserve is accepted with any player's valid token",
  ),
  inBetmakers(
    'brittle-parsing',
    wrapBetmakers(({ read }) => ({
      read: (kind, fields) =>
        Object.keys(fields).every((name) => documentedField.test(name))
          ? read(kind, fields)
          : undefined,
    })),
  ),
  inBetmakers(
    'rare-type-refused',
    wrapSportsbook(async (call, next) =>
      call.transactionType === 'deductbetwin' ? { refusal: 'malformed' } : next(call),
    ),
    'A documented but rare transactionType is refused',
  ),
  inBetmakers(
    'success-flag-missing',
    wrapBetmakers(({ reply }) => ({
      reply: (result) =>
        'outcome' in result ? { status: 200, body: { ok: true } } : reply(result),
    })),
    'A call is applied, but its reply lacks "success": true',
  ),
  inBetmakers(
    'refusal-shapeless',
    wrapBetmakers(({ reply }) => ({
      reply: (result) =>
        'refusal' in result ? { ...reply(result), body: { error: result.refusal } } : reply(result),
    })),
    'A refusal lacks its message, code and statusCode',
  ),
  inBetmakers(
    'refusal-as-http-200',
    wrapBetmakers(({ reply }) => ({ reply: (result) => ({ ...reply(result), status: 200 }) })),
    'A refusal comes with HTTP 200 instead of its own status',
  ),
];
