import { createHmac } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { components } from '../../generated/betmakers-wallet.js';
import { isSameSecret } from '../http/is-same-secret.js';
import type { BetmakersSettings } from './betmakers-dialect.js';

/** Decides whether a caller is BetMakers: by the API key, or by a token from `/auth/token`. */
export interface BetmakersGate {
  isClient: (fields: Record<string, unknown>) => boolean;
  issue: (lifetimeSeconds?: number) => components['schemas']['Token'];
  admits: (headers: IncomingHttpHeaders) => boolean;
}

export function createBetmakersGate(settings: BetmakersSettings): BetmakersGate {
  const { apiKey, apiKeyHeader = 'X-API-Key', clientId, clientSecret } = settings;

  // A token proves its own expiry, so any process can check it and none has to store it.
  function tokenUntil(expiresAtMs: number): string {
    const proof = createHmac('sha256', clientSecret ?? '').update(String(expiresAtMs));
    return `${expiresAtMs}.${proof.digest('base64url')}`;
  }

  function isLiveToken(authorization = ''): boolean {
    const [, token, expiry] = /^Bearer ((\d{1,15})\..*)$/i.exec(authorization) ?? [];
    return Number(expiry) > Date.now() && isSameSecret(token, tokenUntil(Number(expiry)));
  }

  return {
    isClient: (fields) =>
      fields.grant_type === 'client_credentials' &&
      fields.client_id === clientId &&
      matches(fields.client_secret, clientSecret),

    issue: (lifetimeSeconds = 3600) => ({
      access_token: tokenUntil(Date.now() + lifetimeSeconds * 1000),
      expires_in: lifetimeSeconds,
      token_type: 'bearer',
      scope: null,
    }),

    admits: (headers) =>
      matches(headers[apiKeyHeader.toLowerCase()], apiKey) ||
      (Boolean(clientSecret) && isLiveToken(headers.authorization)),
  };
}

/** A secret that is not set matches nothing. */
function matches(presented: unknown, secret: string | undefined): boolean {
  return typeof presented === 'string' && !!secret && isSameSecret(presented, secret);
}
