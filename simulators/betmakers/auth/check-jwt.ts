import type { JWTPayload } from 'jose';
import { messageOf, type Scope } from '../../../src/core/index.js';
import { settings } from '../settings.js';
import { walletSpec } from '../specs.js';
import { keySetWith } from './key-set.js';

export interface JwtFault {
  /** `keys` has been reported as a finding of its own. */
  cause: 'token' | 'expired' | 'keys';
  /** Follows "The player's token ". */
  problem: string;
}

/** Says what is wrong with a player's JWT, if anything. Its times are real, as the operator set them. */
export async function checkJwt(
  scope: Scope,
  jwksUrl: string,
  token: string,
  playerId: string,
): Promise<JwtFault | undefined> {
  const { createLocalJWKSet, decodeProtectedHeader, errors, jwtVerify } = await import('jose');
  const invalid = (problem: string) => ({ cause: 'token', problem }) as const;
  let header;
  try {
    header = decodeProtectedHeader(token);
  } catch {
    return invalid('is not a JWT');
  }
  if (header.alg !== 'RS256') {
    return invalid(`is signed with ${JSON.stringify(header.alg)}, not RS256`);
  }

  const keySet = await keySetWith(scope, jwksUrl, header.kid);
  if (!keySet) {
    return { cause: 'keys', problem: 'cannot be checked, as the JWKS could not be read' };
  }
  try {
    const { payload } = await jwtVerify(token, createLocalJWKSet(keySet), {
      algorithms: ['RS256'],
    });
    const problem = checkClaims(payload, settings.of(scope.sandbox).jwtClientId, playerId);
    return problem === undefined ? undefined : invalid(problem);
  } catch (error) {
    if (error instanceof errors.JWTExpired) return { cause: 'expired', problem: 'has expired' };
    if (error instanceof errors.JWKSNoMatchingKey) {
      return invalid(
        `names the key ${JSON.stringify(header.kid)}, and the JWKS has no such RS256 key`,
      );
    }
    return invalid(`does not verify: ${messageOf(error)}`);
  }
}

function checkClaims(claims: JWTPayload, clientId: string | undefined, playerId: string) {
  const violation = walletSpec.checkSchema('PlayerClaims', claims);
  if (violation?.field === 'token_use' && 'token_use' in claims) {
    return 'has a token_use other than "access"';
  }
  if (violation) return `has claims in which ${violation.message}`;
  if (claims.client_id !== clientId) {
    return `has a client_id other than ${JSON.stringify(clientId)}`;
  }
  const isOwn = claims.username === playerId && [claims.aud].flat().includes(playerId);
  return isOwn ? undefined : `does not name ${playerId} in both username and aud`;
}
