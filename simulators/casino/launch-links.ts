import { randomBytes } from 'node:crypto';
import type { Collection, Sandbox, Transaction } from '../../src/core/index.js';

const LIFETIME_MS = 5 * 60_000;

/** What the page behind a launch URL is to show. */
export interface LaunchedGame {
  provider: string;
  gameUuid: string;
  currency: string;
  /** Absent for a demo, which never calls the wallet. */
  player?: { id: string; sessionId?: string; token?: string };
  playerName?: string;
  /** As the operator sent it, so it need not be a URL, nor a safe one. */
  returnUrl?: string;
  language?: string;
  device?: string;
}

interface LaunchLink {
  game: LaunchedGame;
  expiresAtMs: number;
  used: boolean;
}

// Kept well past their life, so that a late visitor is told why the link is dead.
export const launchLinks: Collection<LaunchLink> = {
  name: 'casino.launch-links',
  keepMs: 3_600_000,
};

/** A URL, `/play/<sandbox>/<token>`, that opens the game once within five minutes. */
export async function issueLaunchUrl(tx: Transaction, game: LaunchedGame): Promise<string> {
  const token = randomBytes(16).toString('hex');
  await tx.records.put(launchLinks, token, {
    game,
    expiresAtMs: tx.nowMs + LIFETIME_MS,
    used: false,
  });
  const { host, name } = tx.sandbox;
  return `${host.publicUrl}/play/${encodeURIComponent(name)}/${token}`;
}

/** Spends the token of a launch URL. It expires on the clock of its player's scope. */
export function redeemLaunchToken(
  sandbox: Sandbox,
  token: string,
): Promise<{ state: 'opened'; game: LaunchedGame } | { state: 'unknown' | 'used' | 'expired' }> {
  return sandbox.root.transact(async (root) => {
    const link = await root.records.get(launchLinks, token);
    if (!link) return { state: 'unknown' };
    if (link.used) return { state: 'used' };
    const { game } = link;
    const tx = game.player ? await root.forPlayer(game.player.id) : root;
    if (tx.nowMs >= link.expiresAtMs) return { state: 'expired' };
    await tx.records.put(launchLinks, token, { ...link, used: true });
    return { state: 'opened', game };
  });
}
