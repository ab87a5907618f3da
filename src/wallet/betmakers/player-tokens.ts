import { createHash, createPublicKey, randomBytes } from 'node:crypto';
import type { components } from '../../generated/betmakers-wallet.js';
import type { Sql } from '../database/database.js';
import type { Account } from '../ledger/player.js';
import { isDemoPlayer } from '../ledger/seed-demo-players.js';
import { lazySigningKey } from './signing-key.js';

type Schemas = components['schemas'];

/** What a player presents to BetMakers with a bet, and BetMakers passes back on the reserve. */
export interface PlayerTokens {
  issue: (playerId: string) => Promise<string>;
  isValid: (account: Account, token: string | undefined) => Promise<boolean>;
  keySet: () => Promise<Schemas['KeySet']>;
}

/** The demo players never sign in, so their token is fixed. */
const demoToken = 'test-token';

/** Tokens are JWTs when there is a `jwtClientId`, and opaque otherwise. */
export function createPlayerTokens(sql: Sql, jwtClientId: string | undefined): PlayerTokens {
  const signingKey = lazySigningKey(sql);

  async function mint(playerId: string): Promise<string> {
    if (jwtClientId === undefined) return randomBytes(24).toString('base64url');
    const [{ SignJWT }, key] = await Promise.all([import('jose'), signingKey()]);
    const claims: Schemas['PlayerClaims'] = {
      client_id: jwtClientId,
      aud: playerId,
      token_use: 'access',
      username: playerId,
    };
    return new SignJWT(claims)
      .setProtectedHeader({ alg: 'RS256', kid: key.id })
      .setExpirationTime('24h')
      .sign(key.privateKey);
  }

  return {
    async issue(playerId) {
      const token = await mint(playerId);
      await sql
        .insertInto('player_tokens')
        .values({ player_id: playerId, digest: digestOf(token) })
        .execute();
      return token;
    },

    async isValid(account, token) {
      if (token === undefined) return false;
      if (token === demoToken) return isDemoPlayer(account.player.id);
      const issued = await account.sql
        .selectFrom('player_tokens')
        .select('digest')
        .where('player_id', '=', account.player.id)
        .where('digest', '=', digestOf(token))
        .executeTakeFirst();
      return issued !== undefined;
    },

    async keySet() {
      const { id, privateKey } = await signingKey();
      const { n = '', e = '' } = createPublicKey(privateKey).export({ format: 'jwk' });
      return { keys: [{ kty: 'RSA', use: 'sig', alg: 'RS256', kid: id, n, e }] };
    },
  };
}

/** Only this is stored, so that a copy of the table lets nobody bet. */
function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
