import type { Scope, Transaction } from '../../../src/core/index.js';
import type { Placement } from '../call.js';
import { settings } from '../settings.js';
import { playerTokens } from '../state.js';
import { digestOf } from './digest.js';

/** Sent for a player whose token is not known. The reference wallet's demo players have it. */
const STAND_IN_TOKEN = 'test-token';

export interface PlayerToken {
  value: string;
  kind: Placement['token'];
}

export function ownToken({ token }: { token?: string }): PlayerToken {
  return token === undefined
    ? { value: STAND_IN_TOKEN, kind: 'stand-in' }
    : { value: token, kind: 'own' };
}

/** What the operator's site sends with a bet, and BetMakers passes on to the wallet. */
export async function placementFor(
  tx: Transaction,
  userId: string,
  { value, kind }: PlayerToken,
  more: Placement['metadata'] = {},
): Promise<Placement> {
  const tokenDigest = digestOf(value);
  await tx.records.put(playerTokens, tokenDigest, value);
  const usual = { userId, brandName: 'wagersim', brandUserId: userId, data: '' };
  const metadata = { ...usual, ...settings.of(tx.sandbox).metadata, ...more };
  return { tokenDigest, token: kind, metadata };
}

export async function findPlayerToken(scope: Scope, digest: string): Promise<string> {
  return (await scope.transact((tx) => tx.records.get(playerTokens, digest))) ?? STAND_IN_TOKEN;
}
