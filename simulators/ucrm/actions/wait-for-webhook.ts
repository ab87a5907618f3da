import {
  check,
  formatMoney,
  send,
  SkipScenario,
  type Amount,
  type Play,
} from '../../../src/core/index.js';
import { bonusLimitsOf } from '../../common/bonus-limits.js';
import { hasMoneyStrayed } from '../audit-reports.js';
import { statusCall } from '../build-calls.js';
import { channel } from '../channel.js';
import { historyOf } from '../judging/bonus-history.js';
import { blame, type Cause } from '../judging/causes.js';
import { countOwnCalls } from '../judging/played-money.js';
import { learnedIn } from '../learned.js';
import { bonusIdOf, hasEnded, statusAfter } from '../life-cycle.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import type { BonusStatus } from '../bonus-status.js';
import type { Grant, WebhookName } from '../state.js';
import { fromSubunits } from '../subunits.js';
import { requiredWagering } from '../terms.js';
import { waitFor, waitForWallet } from '../wait-for.js';
import { accountOf, findBonus, findGrant, inScenario, isQuiet, note, waitMsOf } from './common.js';

/** How far ahead an expiry may be, and still be waited for. */
const LONGEST_EXPIRY_MS = 60_000;

const SHORTEST_WATCH_MS = 1000;
const FOLLOW_BETS: WebhookName[] = ['bonus.wagered', 'bonus.completed', 'bonus.forfeited'];

const slowness = 'If it only takes longer, raise ucrm.webhookWaitMs.';
const stepsNotTaken: Partial<Record<WebhookName, Cause>> = {
  'bonus.credited': {
    kind: 'credited',
    title: 'A pending bonus is never credited',
    advice: `Credit the bonus after answering "pending", and send bonus.credited. ${slowness}`,
  },
  'bonus.cancelled': {
    kind: 'cancelled',
    title: 'A cancellation does not end the bonus that it names',
    advice: `Find the bonus by the platform_bonus_id in the call, and end that one. ${slowness}`,
  },
  'bonus.completed': {
    kind: 'completed',
    title: 'A bonus that has been wagered in full is not completed',
    advice: `Complete it when its progress is equal to its basis times its multiplier, or above. ${slowness}`,
  },
  'bonus.expired': {
    kind: 'expired',
    title: 'A bonus outlives its expires_at',
    advice: `Run a job that ends bonuses as they fall due, and read expires_at as UTC, not as local time. ${slowness}`,
  },
};

export async function waitForWebhook(
  play: Play,
  id: string,
  event: WebhookName,
  count = 1,
): Promise<boolean> {
  let grant = await findGrant(play, id);
  if (grant.status !== 'orphaned') [grant] = await findBonus(play, id);
  const unearned = inScenario(play) ? whyUnearned(play, grant, event) : undefined;
  if (unearned !== undefined) throw new SkipScenario(unearned);

  const skipIfSetAside = () => {
    if (event === 'bonus.cancelled' && isSetAside(play, grant)) {
      throw new SkipScenario('The wallet does not keep two bonuses active at once.');
    }
  };
  skipIfSetAside();

  const untilExpiryMs = Date.parse(grant.call.body.template.expires_at) - Date.now();
  const leadMs = event === 'bonus.expired' && untilExpiryMs < LONGEST_EXPIRY_MS ? untilExpiryMs : 0;
  const restsOnMoney = FOLLOW_BETS.includes(event) || bonusIdOf(grant) === undefined;
  if (restsOnMoney && (await hasMoneyStrayed(play))) {
    play.scope.halt('fault', `After an earlier finding, it is not known whether ${event} is due.`);
    return false;
  }
  const missing = { webhook: 'a webhook', step: event };
  let status: BonusStatus | undefined;
  const { seen, waitedMs } = await waitForWallet(play.scope, {
    leadMs: Math.max(leadMs, 0),
    async look() {
      grant = await findGrant(play, id);
      if (learnedIn(play.scope).grantsUnnamed && bonusIdOf(grant) === undefined) {
        throw new SkipScenario("The wallet's webhooks do not name their grant.");
      }
      return (grant.witness.webhooks[event]?.count ?? 0) >= count;
    },
    topics: [missing.webhook, missing.step],
    async whichTopic() {
      status = await askStatus(play, grant);
      return isTaken(event, status) ? missing.webhook : missing.step;
    },
  });
  if (play.scope.halted) return seen;
  if (!seen) skipIfSetAside();

  const effectRule = event === 'bonus.forfeited' ? rules.maxBetEnforced : rules.bonusFollowsThrough;
  const label = `the wait for ${event} of ${grant.call.label}`;
  if (seen) await note(play, label, [{ rule: rules.webhookSent }, { rule: effectRule }]);
  else {
    const taken = isTaken(event, status);
    const shown =
      status === undefined ? '' : `, ${taken ? 'though' : 'and'} the bonus is ${status}`;
    const problem = `${event} for ${grant.call.label} was not seen within ${waitedMs} ms${shown}.`;
    await note(play, label, [
      taken ? blame(rules.webhookSent, problem) : blame(effectRule, problem, stepsNotTaken[event]),
    ]);
    // If only the webhook is missing, what follows from the step can still be tested.
    if (!taken || status === undefined) {
      play.scope.halt('fault', problem);
      return false;
    }
    accountOf(play).diverged = true;
  }
  if (event === 'bonus.expired') await noteExpiry(play, grant);
  if (hasEnded(statusAfter[event])) await auditOwnCash(play, grant);
  return seen;
}

/** With two bonuses, a wallet may have ended one in its own way, or keep it where no cancellation reaches. */
function isSetAside(play: Play, { witness, error }: Grant): boolean {
  if (!inScenario(play) || historyOf(accountOf(play)).live.size < 2) return false;
  const status = witness.shown?.status;
  const isRefused = status === 'pending' && error?.code === 'PLATFORM_REJECTED';
  return isRefused || (hasEnded(status) && status !== 'cancelled');
}

/** What becomes of a bonus's money is the operator's policy, but the player's own is not. */
async function auditOwnCash(play: Play, { call }: Grant): Promise<void> {
  const account = accountOf(play);
  const cashBefore = historyOf(account).before?.held?.cash;
  if (cashBefore === undefined || !account.seesBonus || !(await isQuiet(play))) return;
  if (await hasMoneyStrayed(play)) return;
  const now = await account.read?.(account.balances);
  if (!now) return;
  const least = cashBefore - account.mostTaken;
  const [left, own] = [now.cash, least].map((sum) => formatMoney(sum, account.currency));
  const problem = `The bonus of ${call.label} ended with ${left ?? ''} of cash left, though ${own ?? ''} was the player's own.`;
  await note(play, `the end of ${call.label}`, [
    check(rules.ownCashKept, now.cash >= least, problem),
  ]);
}

/** A wallet that turns what is left into cash has made a choice, where one that leaves it has not. */
async function noteExpiry({ scope, player }: Play, { id }: Grant): Promise<void> {
  const account = scope.accountOf(player.id, player.currency);
  const history = historyOf(account);
  const { before } = history;
  if (!before?.held || before.calls !== countOwnCalls(scope, player)) return;
  const now = account.seesBonus && !history.isPooled ? await account.read?.(undefined) : undefined;
  if (!now || now.cash <= before.held.cash) history.expiredUnplayed = id;
}

/** Tells a webhook that is missing from a step that was never taken. */
async function askStatus({ scope, origin }: Play, grant: Grant): Promise<BonusStatus | undefined> {
  const bonusId = bonusIdOf(grant);
  if (bonusId === undefined) return undefined;
  return (await send(scope, channel, statusCall(grant, bonusId), { origin })).reply.state?.status;
}

function isTaken(event: WebhookName, status: BonusStatus | undefined): boolean {
  const due = statusAfter[event];
  return status === undefined || status === due || (due === 'active' && hasEnded(status));
}

/** Gives a webhook that is not due some time in which to come all the same. */
export function watchForWebhook(play: Play, id: string, event: WebhookName): Promise<boolean> {
  const forMs = Math.max(SHORTEST_WATCH_MS, 2 * learnedIn(play.scope).slowestMs);
  const hasCome = async () => event in (await findGrant(play, id)).witness.webhooks;
  return waitFor(play.scope, Math.min(forMs, waitMsOf(play)), hasCome);
}

/** The least that stakes on slots add to a bonus's progress. */
export function leastProgressOf({ scope }: Play, stakes: Amount): Amount {
  const percent = Math.min(100, ...Object.values(settings.of(scope.sandbox).contributions));
  return (stakes * BigInt(percent)) / 100n;
}

/** Why the bets that the wallet took give it no cause to send the webhook. */
export function whyUnearned(play: Play, { call }: Grant, event: WebhookName): string | undefined {
  const { template } = call.body;
  const { mostStaked } = accountOf(play);
  const { tookOverMaxBet } = bonusLimitsOf(accountOf(play));
  const progress = leastProgressOf(play, mostStaked);
  const money = (subunits: number | string = 0) => fromSubunits(subunits, template.currency);
  if (event === 'bonus.wagered' && progress === 0n) {
    return 'The wallet took no bet that counts as wagering.';
  }
  if (event === 'bonus.completed' && progress < money(requiredWagering(template))) {
    return 'The bets that the wallet took, at the configured contribution, do not complete the bonus.';
  }
  // `mostStaked` is a sum, so stakes within the maximum can take it above.
  const isWithinMax =
    tookOverMaxBet === false || mostStaked <= money(template.wagering.max_bet_subunit);
  if (event === 'bonus.forfeited' && isWithinMax) {
    return "The wallet took no bet above the bonus's maximum, so nothing is forfeited.";
  }
  return undefined;
}
