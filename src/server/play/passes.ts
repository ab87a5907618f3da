import { createHash, randomBytes } from 'node:crypto';
import type { LaunchedGame } from '../../../simulators/casino/launch-links.js';
import type { Sandbox } from '../../core/sandbox/sandbox.js';
import type { Collection } from '../../core/store/records.js';
import type { components } from '../../generated/play.js';
import { HttpError } from '../http-error.js';

const LIFETIME_MS = 12 * 3_600_000;
const MOST_MOVES = 5000;
const MOST_MOVES_A_MINUTE = 120;

export type Schemas = components['schemas'];

/** What lets one open page play, as the player of its launch and as no other. Times are real. */
export interface Pass {
  id: string;
  kind: Schemas['Opening']['kind'];
  game: LaunchedGame;
  expiresAtMs: number;
  moves: number;
  recent: { sinceMs: number; moves: number };
  /** What a demo has won or lost. */
  demoProfit?: string;
}

/** By the digest of the secret that the page holds. */
export const passes: Collection<Pass> = { name: 'play.passes', keepMs: LIFETIME_MS };

const idOf = (secret: string) => createHash('sha256').update(secret).digest('hex');

export async function issuePass(sandbox: Sandbox, kind: Pass['kind'], game: LaunchedGame) {
  const secret = randomBytes(24).toString('hex');
  const pass = {
    id: idOf(secret),
    kind,
    game,
    expiresAtMs: Date.now() + LIFETIME_MS,
    moves: 0,
    recent: { sinceMs: 0, moves: 0 },
  };
  await sandbox.root.transact((tx) => tx.records.put(passes, pass.id, pass));
  return secret;
}

export function gameEnded(): HttpError {
  return new HttpError(403, 'This game has ended. Open it again.');
}

/** Counts one move against the pass, or refuses it. */
export function spendMove(sandbox: Sandbox, kind: Pass['kind'], secret: string): Promise<Pass> {
  return sandbox.root.transact(async (tx) => {
    const nowMs = Date.now();
    const pass = await tx.records.get(passes, idOf(secret));
    if (pass?.kind !== kind || nowMs >= pass.expiresAtMs || pass.moves >= MOST_MOVES) {
      throw gameEnded();
    }
    const { sinceMs, moves } =
      nowMs - pass.recent.sinceMs < 60_000 ? pass.recent : { sinceMs: nowMs, moves: 0 };
    if (moves >= MOST_MOVES_A_MINUTE) {
      throw new HttpError(
        429,
        `A game takes ${MOST_MOVES_A_MINUTE} moves a minute. Wait a little.`,
      );
    }
    const recent = { sinceMs, moves: moves + 1 };
    await tx.records.put(passes, pass.id, { ...pass, moves: pass.moves + 1, recent });
    return pass;
  });
}
