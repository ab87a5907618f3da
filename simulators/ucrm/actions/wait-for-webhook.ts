import { send } from '../../../src/core/delivery/send.js';
import { SkipScenario } from '../../../src/core/errors.js';
import { formatMoney, type Amount } from '../../../src/core/money/amount.js';
import type { Play } from '../../../src/core/provider/play.js';
import { check, type Rule } from '../../../src/core/rules/rule.js';
import { statusCall } from '../build-calls.js';
import { channel } from '../channel.js';
import { historyOf } from '../judging/bonus-history.js';
import { hasEnded, statusAfter } from '../life-cycle.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import type { Grant, WebhookName } from '../state.js';
import { fromSubunits } from '../subunits.js';
import { requiredWagering } from '../terms.js';
import { waitFor } from '../wait-for.js';
import { accountOf, findBonus, findGrant, inScenario, isQuiet, note, waitMsOf } from './common.js';

/** How far ahead an expiry may be, and still be waited for. */
const LONGEST_EXPIRY_MS = 60_000;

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
  const seen = await waitFor(play.scope, Math.max(leadMs, 0) + waitMsOf(play), async () => {
    grant = await findGrant(play, id);
    return (grant.witness.webhooks[event]?.count ?? 0) >= count;
  });
  if (play.scope.halted) return seen;
  if (!seen) skipIfSetAside();

  const effectRule = event === 'bonus.forfeited' ? rules.maxBetEnforced : rules.bonusFollowsThrough;
  const label = `the wait for ${event} of ${grant.call.label}`;
  if (seen) await note(play, label, [{ rule: rules.webhookSent }, { rule: effectRule }]);
  else await reportSilence(play, grant, event, label, effectRule);
  if (seen && hasEnded(statusAfter[event])) await auditOwnCash(play, grant);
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
  const { cashBefore } = historyOf(account);
  if (cashBefore === undefined || !account.seesBonus || !(await isQuiet(play))) return;
  const now = await account.read?.(account.balances);
  if (!now) return;
  const least = cashBefore - account.mostTaken;
  const [left, own] = [now.cash, least].map((sum) => formatMoney(sum, account.currency));
  const problem = `The bonus of ${call.label} ended with ${left ?? ''} of cash left, though ${own ?? ''} was the player's own.`;
  await note(play, `the end of ${call.label}`, [
    check(rules.ownCashKept, now.cash >= least, problem),
  ]);
}

/** Asks the wallet, to tell a webhook that is missing from a step that was never taken. */
async function reportSilence(
  play: Play,
  grant: Grant,
  event: WebhookName,
  label: string,
  effectRule: Rule,
) {
  const { bonusId } = grant.witness;
  const sent =
    bonusId === undefined
      ? undefined
      : await send(play.scope, channel, statusCall(grant, bonusId), { origin: play.origin });
  const status = sent?.reply.state?.status;
  const due = statusAfter[event];
  const taken = status === undefined || status === due || (due === 'active' && hasEnded(status));
  const shown = status === undefined ? '' : `, ${taken ? 'though' : 'and'} the bonus is ${status}`;
  const problem = `${event} for ${grant.call.label} was not seen within ${waitMsOf(play)} ms${shown}.`;
  await note(play, label, [{ rule: taken ? rules.webhookSent : effectRule, problem }]);
  play.scope.halt('fault', problem);
}

/** The least that stakes on slots add to a bonus's progress. */
export function leastProgressOf({ scope }: Play, stakes: Amount): Amount {
  const percent = Math.min(100, ...Object.values(settings.of(scope.sandbox).contributions));
  return (stakes * BigInt(percent)) / 100n;
}

/** Why the bets that the wallet took give it no cause to send the webhook. */
export function whyUnearned(play: Play, { call }: Grant, event: WebhookName): string | undefined {
  const { template } = call.body;
  const { mostStaked, tookOverMaxBet } = accountOf(play);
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
