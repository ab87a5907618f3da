import { timingSafeEqual } from 'node:crypto';
import type { Request, RequestHandler } from 'express';
import { recentMemory } from '../alterations/recent-memory.js';
import { replacing } from '../alterations/replacing.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { createBetmakersGate } from '../betmakers/betmakers-gate.js';
import type { Alteration } from '../wallet-parts.js';

const providers = ['betmakers'];

const compareUnguarded = [
  replacing('betmakers', () => ({ explain: () => 'failure' })),
  replacing('betmakersGate', (gate, { settings }) => ({
    admits(headers) {
      const { apiKey, apiKeyHeader = 'X-API-Key' } = settings.betmakers ?? {};
      const usual = apiKey ?? `Bearer ${gate.issue().access_token}`;
      const presented = headers[apiKey ? apiKeyHeader.toLowerCase() : 'authorization'];
      if (presented) timingSafeEqual(Buffer.from(String(presented)), Buffer.from(usual));
      return gate.admits(headers);
    },
  })),
];

const admitAnonymous = replacing('betmakersGate', (gate, { settings }) => ({
  admits(headers) {
    const keyHeader = settings.betmakers?.apiKeyHeader?.toLowerCase() ?? 'x-api-key';
    return !(headers[keyHeader] ?? headers.authorization) || gate.admits(headers);
  },
}));

const admitAnyonesToken = replacing('playerTokens', (tokens) => ({
  async isValid(account, token) {
    const holders = await account.sql.selectFrom('player_tokens').select('player_id').execute();
    for (const id of [account.player.id, ...holders.map((row) => row.player_id)]) {
      if (await tokens.isValid({ ...account, player: { ...account.player, id } }, token)) {
        return true;
      }
    }
    return false;
  },
}));

const takeAny = (field: 'client_id' | 'client_secret') =>
  replacing('betmakersGate', ({ isClient }, { settings: { betmakers } }) => {
    const right = { client_id: betmakers?.clientId, client_secret: betmakers?.clientSecret };
    return { isClient: (fields) => isClient({ ...fields, [field]: right[field] }) };
  });

/** Admits a bearer token that `isTaken` finds in order, beside those that are. */
const admitTokensIf = (isTaken: (token: string, genuine: string) => boolean) =>
  replacing('betmakersGate', (gate) => ({
    admits: (headers) =>
      gate.admits(headers) ||
      isTaken(headers.authorization?.replace('Bearer ', '') ?? '', gate.issue().access_token),
  }));

const ignoreExpiry = replacing('betmakersGate', (gate) => {
  const issued = recentMemory<number>();
  return {
    issue() {
      const token = gate.issue(1);
      issued.set(`Bearer ${token.access_token}`, 1);
      return token;
    },
    admits: (headers) => issued.has(headers.authorization ?? '') || gate.admits(headers),
  };
});

const leaveDebitsOpen: Alteration = {
  middleware(others, { settings: { betmakers = {} } }) {
    const gate = createBetmakersGate(betmakers);
    const admit: RequestHandler = ({ path, headers }, _response, next) => {
      if (path === '/betmakers/debit') {
        headers.authorization = `Bearer ${gate.issue().access_token}`;
        headers[betmakers.apiKeyHeader?.toLowerCase() ?? 'x-api-key'] = betmakers.apiKey;
      }
      next();
    };
    return [...others, admit];
  },
};

const forgedIds = recentMemory<number>();

const rememberForgeries: Alteration = {
  middleware(others) {
    const idIn = ({ body }: Request) => /"transactionId":"([^"]+)"/.exec(String(body))?.[1] ?? '';
    const remember: RequestHandler = (request, response, next) => {
      response.once('finish', () => {
        if (response.statusCode === 401) forgedIds.set(idIn(request), 1);
      });
      next();
    };
    return [...others, remember];
  },
  sportsbook: (next) => async (call) =>
    forgedIds.has(call.externalId) ? { refusal: 'stranger' } : next(call),
};

export const betmakersCredentialDefects = sharesFor(providers, [
  { name: 'fails-open', alter: replacing('betmakersGate', () => ({ admits: () => true })) },
  { name: 'unsigned-accepted', alter: admitAnonymous },
  { name: 'verifier-crash', alter: compareUnguarded },
  {
    name: 'client-secret-unchecked',
    summary: 'The token endpoint serves any client secret',
    alter: takeAny('client_secret'),
  },
  {
    name: 'player-token-unchecked',
    summary: "A reserve is accepted whatever the player's token",
    alter: replacing('playerTokens', () => ({ isValid: () => Promise.resolve(true) })),
  },
  {
    name: 'token-owner-unchecked',
    summary: "A reserve is accepted with any player's valid token",
    alter: admitAnyonesToken,
  },
  {
    name: 'client-id-unchecked',
    summary: 'The token endpoint serves any client id',
    alter: takeAny('client_id'),
  },
  {
    name: 'expired-token-accepted',
    summary: 'A bearer token is issued for a second, and taken for ever',
    alter: ignoreExpiry,
  },
  {
    name: 'token-signature-unchecked',
    summary: "A bearer token's expiry is read, and its signature is not checked",
    alter: admitTokensIf((token) => {
      const leftMs = Number(/^\d+(?=\.)/.exec(token)) - Date.now();
      return leftMs > 0 && leftMs <= 3_600_000;
    }),
  },
  {
    name: 'token-prefix-accepted',
    summary: 'The start of a bearer token passes for the whole of it',
    alter: admitTokensIf((token, genuine) => token !== '' && genuine.startsWith(token)),
  },
  {
    name: 'debit-unguarded',
    summary: 'Credentials are checked on every route but /debit',
    alter: leaveDebitsOpen,
  },
  {
    name: 'forgery-remembered',
    summary: 'The refusal of a forged call is replayed to the genuine call with its id',
    alter: rememberForgeries,
  },
  {
    name: 'player-token-optional',
    summary: "A player's token is checked only if the reserve has one",
    alter: replacing('playerTokens', ({ isValid }) => ({
      isValid: async (account, token) => !token || isValid(account, token),
    })),
  },
  {
    name: 'token-under-other-key',
    summary: 'The token endpoint answers with accessToken in place of access_token',
    alter: replacing('betmakersGate', ({ issue }) => ({
      issue(lifetimeSeconds) {
        const { access_token: accessToken, ...rest } = issue(lifetimeSeconds);
        return { accessToken, ...rest } as unknown as ReturnType<typeof issue>;
      },
    })),
  },
]);
