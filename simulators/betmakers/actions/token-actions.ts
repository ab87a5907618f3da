import { setTimeout as sleep } from 'node:timers/promises';
import { z } from 'zod';
import {
  check,
  defineAction,
  faultSchema,
  flag,
  outcomeField,
  type Play,
  type Scope,
} from '../../../src/core/index.js';
import { digestOf } from '../auth/digest.js';
import { journalAside } from '../auth/side-call.js';
import { spoilSecret } from '../auth/spoil-secret.js';
import { readToken, requestToken, walletToken } from '../auth/wallet-token.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { playerTokens } from '../state.js';
import { unplayable } from './common.js';
import { reserve } from './placement-actions.js';
import { callFields } from './result-fields.js';
import { slipParams } from './slip.js';

// Clocks that count whole seconds may honour a token for one more.
const LEEWAY_MS = 2000;

const CLIENT_UNCHECKED = {
  kind: 'token-endpoint',
  title: 'A token is issued to a client that is not BetMakers',
  advice:
    'At /auth/token, require both client_id and client_secret, and compare the whole of each.',
};

const renewToken = defineAction({
  name: 'request-token',
  summary: "Ask the wallet's /auth/token for a new token, and use that from now on.",
  params: z.strictObject({
    wrongSecret: flag.default(false).describe('Send a wrong client secret.'),
    wrongClient: flag
      .default(false)
      .describe("Send the client's id and secret wrong, missing and partly right, in turn."),
  }),
  result: outcomeField,
  async run({ wrongSecret, wrongClient }, play) {
    const { scope } = play;
    const { clientId, clientSecret } = clientOf(play);
    if (wrongSecret || wrongClient) {
      const wrong = {
        'a wrong client secret': { client_secret: spoilSecret(clientSecret, 'wrong') },
      };
      const others = {
        'a wrong client id': { client_id: spoilSecret(clientId, 'wrong') },
        'no client id': { client_id: undefined },
        'no client secret': { client_secret: undefined },
        'an empty client secret': { client_secret: '' },
        'only the start of the client secret': {
          client_secret: spoilSecret(clientSecret, 'short'),
        },
        'an overlong client secret': { client_secret: spoilSecret(clientSecret, 'long') },
      };
      return tryWrongClients(scope, { ...(wrongSecret && wrong), ...(wrongClient && others) });
    }
    const { token } = await walletToken(scope);
    const renewed = token === undefined ? undefined : (await walletToken(scope, token)).token;
    return { outcome: renewed === undefined ? 'failed' : 'accepted' } as const;
  },
});

const useExpiredToken = defineAction({
  name: 'use-expired-token',
  summary: "Wait, in real time, until the wallet's token has expired, and send a reserve with it.",
  params: z.strictObject({ amount: slipParams.amount }),
  result: callFields,
  async run({ amount }, play) {
    const { scope } = play;
    const { tokenWaitMs } = clientOf(play);
    const grant = await walletToken(scope);
    if (grant.token === undefined) throw unplayable(play, 'The wallet issued no token.');
    const leftMs = (grant.expiredByMs ?? grant.expiresAtMs) - Date.now();
    if (leftMs > tokenWaitMs) {
      throw unplayable(
        play,
        "The wallet's tokens outlive the run. Issue them for a few seconds in tests, or raise betmakers.tokenWaitMs.",
      );
    }
    play.scope.giveWay?.();
    await sleep(Math.max(0, leftMs) + LEEWAY_MS);
    const expiredTokenDigest = digestOf(grant.token);
    await scope.transact((tx) => tx.records.put(playerTokens, expiredTokenDigest, grant.token));
    const slip = { amount, odds: '2', bonus: false, badToken: false, unknownPlayer: false };
    const faults = [faultSchema.parse('bad-signature')];
    return reserve(slip, { ...play, faults }, { expiredTokenDigest });
  },
});

export const tokenActions = [renewToken, useExpiredToken];

function clientOf(play: Play) {
  const { clientId, clientSecret, tokenWaitMs } = settings.of(play.scope.sandbox);
  if (clientId !== undefined && clientSecret !== undefined) {
    return { clientId, clientSecret, tokenWaitMs };
  }
  throw unplayable(play, 'The wallet takes an API key, and has no token endpoint.');
}

/** Stops at the first request that is given a token. */
async function tryWrongClients(scope: Scope, requests: Record<string, object>) {
  for (const [fault, changes] of Object.entries(requests)) {
    const exchange = await requestToken(scope, changes);
    const status = exchange.response?.status ?? 0;
    const isIssued = readToken(exchange).token !== undefined;
    const label = `a token request with ${fault}`;
    await journalAside(scope, { operation: 'issueToken', label }, exchange, [
      {
        ...check(rules.credentialsVerified, !isIssued, `A token was issued for ${fault}.`),
        ...CLIENT_UNCHECKED,
      },
      check(
        rules.forgeryHandled,
        status < 500,
        `A token request with ${fault} was answered with HTTP ${status}.`,
      ),
    ]);
    if (isIssued) return { outcome: 'accepted' } as const;
    if (exchange.response) continue;
    scope.halt('skip', `The wallet did not answer ${label}.`);
    return { outcome: 'failed' } as const;
  }
  return { outcome: 'refused' } as const;
}
