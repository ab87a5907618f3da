import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { readJsonReply } from '../../../src/core/http/read-json-reply.js';
import { flag } from '../../../src/core/input/fields.js';
import { defineAction, outcomeField } from '../../../src/core/provider/action.js';
import { check } from '../../../src/core/rules/rule.js';
import type { Scope } from '../../../src/core/sandbox/scope.js';
import { journalAside } from '../auth/side-call.js';
import { requestToken, walletToken } from '../auth/wallet-token.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { unplayable } from './common.js';

const renewToken = defineAction({
  name: 'request-token',
  summary: "Ask the wallet's /auth/token for a new token, and use that from now on.",
  params: z.strictObject({
    wrongSecret: flag.default(false).describe('Send a wrong client secret.'),
  }),
  result: outcomeField,
  async run({ wrongSecret }, play) {
    const { scope } = play;
    if (settings.of(scope.sandbox).clientId === undefined) {
      throw unplayable(play, 'The wallet takes an API key, and has no token endpoint.');
    }
    if (wrongSecret) return tryWrongSecret(scope);
    const { token } = await walletToken(scope);
    const renewed = token === undefined ? undefined : (await walletToken(scope, token)).token;
    return { outcome: renewed === undefined ? 'failed' : 'accepted' } as const;
  },
});

export const tokenActions = [renewToken];

async function tryWrongSecret(scope: Scope) {
  const exchange = await requestToken(scope, randomBytes(16).toString('hex'));
  const { status = 0, body } = readJsonReply(exchange);
  const isIssued = status < 300 && Boolean(body?.access_token);
  const label = 'a token request with a wrong secret';
  await journalAside(scope, { operation: 'issueToken', label }, exchange, [
    check(rules.credentialsVerified, !isIssued, 'A token was issued for a wrong client secret.'),
    check(
      rules.forgeryHandled,
      status < 500,
      `A wrong client secret was answered with HTTP ${status}.`,
    ),
  ]);
  if (exchange.response) return { outcome: isIssued ? 'accepted' : 'refused' } as const;
  scope.halt('skip', `The wallet did not answer ${label}.`);
  return { outcome: 'failed' } as const;
}
