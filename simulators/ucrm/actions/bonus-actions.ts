import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  amountInput,
  check,
  defineAction,
  deliver,
  editParams,
  flag,
  formatMoney,
  InputError,
  SkipScenario,
  text,
  unknownIdLike,
  type Amount,
  type Play,
} from '../../../src/core/index.js';
import { hasMoneyStrayed, whatCallsTell } from '../audit-reports.js';
import { cancelCall, statusCall } from '../build-calls.js';
import type { CancelCall, UcrmReply } from '../call.js';
import { channel } from '../channel.js';
import { grantsOf } from '../housekeeping.js';
import { isTotalInWrongUnit } from '../judging/check-figures.js';
import { movementsOf } from '../judging/played-money.js';
import { bonusIdOf } from '../life-cycle.js';
import { rules } from '../rules.js';
import { fromSubunits, inMajorUnits } from '../subunits.js';
import { POLITE_PAUSE_MS, waitForWallet } from '../wait-for.js';
import {
  accountOf,
  bodyParams,
  findBonus,
  findGrant,
  grantRef,
  inScenario,
  note,
  resultOf,
  resumeAudit,
  tokenParam,
  withToken,
} from './common.js';
import { callFields, wageringFields } from './result-fields.js';
import { leastProgressOf, watchForWebhook } from './wait-for-webhook.js';

const cancel = defineAction({
  name: 'cancel',
  summary: "Ask the wallet to take a bonus away. UCRM's own status waits for the webhook.",
  params: z.strictObject({
    of: grantRef,
    reason: text.default('fraud_review'),
    mismatch: z
      .enum(['grant_id', 'platform_bonus_id'])
      .optional()
      .describe("Send this id of the player's latest other bonus, in place of this bonus's."),
    ...bodyParams,
  }),
  result: callFields,
  async run({ of, reason, mismatch, oddJson, token }, play) {
    await resumeAudit(play);
    const usual = {
      ...cancelCall(...(await findBonus(play, of)), reason),
      oddJson,
      forgesToken: token && true,
    };
    const call = mismatch ? await withIdOfAnother(play, usual, mismatch) : usual;
    const { reply } = await deliver(withToken(play, token), channel, () => call);
    // The wallet may carry out later what it has accepted.
    if (mismatch && reply?.outcome === 'accepted' && inScenario(play)) {
      await watchForWebhook(play, of, 'bonus.cancelled');
    }
    return { id: of, ...resultOf(reply) };
  },
});

const status = defineAction({
  name: 'status',
  summary: "Ask the wallet about a bonus, and leave UCRM's grant as it is.",
  params: z
    .strictObject({
      of: grantRef.optional().describe('The grant. With `unknown`, it may be left out.'),
      unknown: flag
        .default(false)
        .describe("Ask for an id that no bonus has, in the form of `of`'s."),
      staked: amountInput
        .optional()
        .describe('Keep asking until finished rounds of this much have counted.'),
      token: tokenParam,
      headers: editParams.headers,
    })
    .refine(({ of, unknown }) => unknown || of !== undefined, {
      path: ['of'],
      error: 'is missing. Add it',
    }),
  result: {
    ...callFields,
    status: "The bonus's, as the reply says.",
    ...wageringFields,
    agrees: 'Whether UCRM holds the same status.',
  },
  async run({ of, unknown, staked, token }, genuine) {
    const play = withToken(genuine, token);
    const forgesToken = token && true;
    if (of === undefined || unknown) {
      // As a literal, it does not hide the other fields from the result's type.
      return { ...(await askForUnknown(play, of, forgesToken)) };
    }
    const reply =
      staked && !token
        ? await waitForProgress(play, of, play.amount(staked))
        : await ask(play, of, forgesToken);
    const grant = await findGrant(play, of);
    const { state } = reply ?? {};
    const money = (subunits?: number) => inMajorUnits(subunits, grant.call.player.currency);
    return {
      id: of,
      ...resultOf(reply),
      status: state?.status,
      progress: money(state?.wagering_progress_subunit),
      wagered: money(state?.total_wagered_subunit ?? state?.total_wagered),
      won: money(state?.total_won_from_bonus_subunit),
      agrees: state?.status === grant.status,
    };
  },
});

export const bonusActions = [cancel, status];

async function withIdOfAnother(
  play: Play,
  call: CancelCall,
  field: 'grant_id' | 'platform_bonus_id',
) {
  const grantId = call.body.grant_id;
  const other = (await grantsOf(play)).find(
    (one) => one.id !== grantId && bonusIdOf(one) !== undefined,
  );
  if (!other) {
    const reason = '`mismatch` needs an earlier bonus of the same player, and there is none.';
    throw inScenario(play) ? new SkipScenario(reason) : new InputError(reason);
  }
  const id = field === 'grant_id' ? other.id : bonusIdOf(other);
  const label = `${call.label}, with another bonus's ${field},`;
  return { ...call, label, body: { ...call.body, [field]: id }, mismatch: { grantId } };
}

async function ask(
  play: Play,
  grantId: string,
  forgesToken?: true,
): Promise<UcrmReply | undefined> {
  const call = { ...statusCall(...(await findBonus(play, grantId))), forgesToken };
  if (call.known && inScenario(play)) call.known.callsTell = await whatCallsTell(play);
  return (await deliver(play, channel, () => call)).reply;
}

async function askForUnknown(play: Play, like: string | undefined, forgesToken?: true) {
  const bonusId =
    like === undefined ? randomUUID() : unknownIdLike((await findBonus(play, like))[1]);
  const { id, currency } = play.player;
  const query = {
    label: 'the query for an unknown bonus',
    player: { id, currency },
    bonusId,
    forgesToken,
  };
  return resultOf(
    (await deliver(play, channel, () => ({ action: 'status', ...query }) as const)).reply,
  );
}

async function waitForProgress(play: Play, grantId: string, staked: Amount) {
  if (inScenario(play) && accountOf(play).mostStaked < staked) {
    throw new SkipScenario('The wallet did not take the bets that were to be wagered.');
  }
  if (await hasMoneyStrayed(play)) return ask(play, grantId);
  const { currency } = play.player;
  const least = leastProgressOf(play, staked);
  let reply: UcrmReply | undefined;
  const hasCounted = async () => {
    reply = await ask(play, grantId);
    const progress = reply?.state?.wagering_progress_subunit;
    if (progress === undefined) return true;
    const movements = movementsOf(play.scope, play.player)?.filter(({ isOwn }) => isOwn);
    const wagering = { currency, mostStaked: accountOf(play).mostStaked, movements };
    // A share of a stake may end in a fraction of a subunit, which the wallet need not count.
    return fromSubunits(progress + 1, currency) > least || isTotalInWrongUnit(progress, wagering);
  };
  const { seen: counted, waitedMs } = await waitForWallet(play.scope, {
    look: hasCounted,
    topics: ['wagering'],
    longestPauseMs: POLITE_PAUSE_MS,
  });
  const problem = `Wagering of ${formatMoney(least, currency)} was not seen within ${waitedMs} ms.`;
  if (!play.scope.halted) {
    await note(play, 'the wait for wagering', [check(rules.wageringCounted, counted, problem)]);
  }
  return reply;
}
