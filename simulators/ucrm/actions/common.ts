import { z } from 'zod';
import {
  drain,
  editParams,
  flag,
  InputError,
  SkipScenario,
  text,
  type Account,
  type Check,
  type Play,
} from '../../../src/core/index.js';
import { clearBonusLimits } from '../../common/bonus-limits.js';
import type { UcrmReply } from '../call.js';
import { errorOf } from '../conclude.js';
import { grantsOf } from '../housekeeping.js';
import { historyOf } from '../judging/bonus-history.js';
import { bonusIdOf, hasEnded } from '../life-cycle.js';
import { settings } from '../settings.js';
import { grants, type Grant } from '../state.js';

export const grantRef = text.describe('The grant.');

export const webhookName = z.enum([
  'credited',
  'wagered',
  'completed',
  'expired',
  'cancelled',
  'forfeited',
]);

export const tokenParam = z
  .enum(['wrong', 'missing'])
  .optional()
  .describe('Sign the call rightly, but spoil its Bearer token. Needs `ucrm.adapterToken`.');

/** The play for a call whose token is to be spoilt, which is then a forged one like any other. */
export function withToken(play: Play, how: z.output<typeof tokenParam>): Play {
  if (how === undefined) return play;
  if (settings.of(play.scope.sandbox).adapterToken === undefined) {
    const reason = 'It needs a Bearer token, and ucrm.adapterToken is not set.';
    throw inScenario(play) ? new SkipScenario(reason) : new InputError(reason);
  }
  return { ...play, faults: [{ kind: 'bad-signature', how, times: 1 }] };
}

export const bodyParams = {
  token: tokenParam,
  oddJson: flag.default(false).describe('Send and sign JSON with unusual spacing.'),
  ...editParams,
};

export function accountOf({ scope, player }: Play): Account {
  return scope.accountOf(player.id, player.currency);
}

export function inScenario({ scope }: Play): boolean {
  return scope !== scope.sandbox.root;
}

export function waitMsOf({ scope }: Play): number {
  return settings.of(scope.sandbox).webhookWaitMs;
}

export async function findGrant(play: Play, id: string): Promise<Grant> {
  const grant = await play.scope.transact((tx) => tx.records.get(grants, id));
  if (!grant) throw new InputError(`\`of\` names ${id}, which is not a grant that UCRM has sent.`);
  return grant;
}

/** A grant and its bonus's id. In a scenario, the retries of a grant that has none yet are run first. */
export async function findBonus(play: Play, id: string): Promise<[Grant, string]> {
  let grant = await findGrant(play, id);
  if (grant.status === 'requested' && inScenario(play)) {
    await drain(play.scope);
    grant = await findGrant(play, id);
  }
  const bonusId = bonusIdOf(grant);
  if (bonusId !== undefined) return [grant, bonusId];
  const problem = `The wallet has named no bonus for ${grant.call.label}, which is ${grant.status}.`;
  throw inScenario(play)
    ? new SkipScenario(problem)
    : new InputError(`${problem} Choose another grant.`);
}

export function resultOf(reply: UcrmReply | undefined) {
  const { outcome = 'failed', httpStatus, code } = reply ?? {};
  return { outcome, httpStatus, code, error: errorOf({ outcome })?.code };
}

export function note({ scope, origin }: Play, label: string, checks: Check[]): Promise<void> {
  return scope.note({ provider: 'ucrm', label, origin, checks });
}

/** No other step is under way, and no call is waiting to go out. */
export async function isQuiet({ scope, gate }: Play): Promise<boolean> {
  if (gate) return false;
  const timers = await scope.transact((tx) => tx.timers.list());
  return !timers.some(({ kind }) => scope.sandbox.channels.has(kind));
}

/** Takes the audit up again, if the wallet has reported the end of every bonus of the player's. */
export async function resumeAudit(play: Play): Promise<void> {
  const account = accountOf(play);
  if (account.balances || !account.seesBonus || !(await isQuiet(play))) return;
  const isOver = ({ status, witness: { shown, webhooks } }: Grant) =>
    status === 'rejected' ||
    (hasEnded(shown?.status) && Object.hasOwn(webhooks, `bonus.${shown?.status ?? ''}`));
  if (!(await grantsOf(play)).every(isOver)) return;
  clearBonusLimits(account);
  const history = historyOf(account);
  history.completesAt = undefined;
  history.live.clear();
  await account.resume();
}
