import { randomBytes } from 'node:crypto';
import { check, type Play } from '../../../src/core/index.js';
import { checkJwt } from '../auth/check-jwt.js';
import { ownToken, type PlayerToken } from '../auth/player-token.js';
import { spoilSecret } from '../auth/spoil-secret.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { unplayable } from './common.js';
import type { Slip } from './slip.js';

/** The token that the slip comes with, and why BetMakers turns the player away, if it does. */
export async function admitPlayer(
  slip: Slip,
  play: Play,
  token = tokenOf(slip, play),
): Promise<{ token: PlayerToken; refusal?: string }> {
  const { scope, player, origin } = play;
  const { jwksUrl } = settings.of(scope.sandbox);
  const needsRealToken =
    jwksUrl === undefined ? slip.badToken || slip.spoilToken : token.kind === 'stand-in';
  if (needsRealToken && player.token === undefined) {
    throw unplayable(
      play,
      "It needs the player's real token. Give one in the hooks or under `players`.",
    );
  }
  // The wallet's answer to an unknown player is worth seeing under JWTs too.
  if (jwksUrl === undefined || slip.unknownPlayer) return { token };

  const fault = await checkJwt(scope, jwksUrl, token.value, player.id);
  const refusal = fault && `The player's token ${fault.problem}.`;
  if (token.kind !== 'own') return { token, refusal };

  if (fault === undefined || fault.cause === 'token') {
    const checks = [check(rules.playerTokenValid, !fault, refusal ?? '')];
    await scope.note({ provider: 'betmakers', label: "the player's JWT", origin, checks });
  }
  if (refusal) scope.halt(fault.cause === 'expired' ? 'skip' : 'fault', refusal);
  return { token, refusal };
}

function tokenOf(slip: Slip, { player }: Play): PlayerToken {
  // A wallet may rightly find its player by the token, so a stranger brings one of their own.
  if (slip.badToken || slip.unknownPlayer) {
    return { value: randomBytes(16).toString('hex'), kind: 'invalid' };
  }
  if (slip.spoilToken) {
    const altered = slip.spoilToken === 'altered' && spoilSecret(ownToken(player).value, 'altered');
    return { value: altered || '', kind: 'invalid' };
  }
  return slip.token === undefined ? ownToken(player) : { value: slip.token, kind: 'given' };
}
