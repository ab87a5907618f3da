import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { deliver } from '../../../src/core/delivery/deliver.js';
import { editParams } from '../../../src/core/edits/edits.js';
import { SkipScenario } from '../../../src/core/errors.js';
import { amountInput } from '../../../src/core/input/amount-input.js';
import { flag, text } from '../../../src/core/input/fields.js';
import { formatMoney, type Amount } from '../../../src/core/money/amount.js';
import { defineAction } from '../../../src/core/provider/action.js';
import type { Play } from '../../../src/core/provider/play.js';
import { unknownIdLike } from '../../../src/core/provider/unknown-player-id.js';
import { check } from '../../../src/core/rules/rule.js';
import { cancelCall, statusCall } from '../build-calls.js';
import type { UcrmReply } from '../call.js';
import { channel } from '../channel.js';
import { rules } from '../rules.js';
import { fromSubunits, inMajorUnits } from '../subunits.js';
import { POLITE_PAUSE_MS, waitFor } from '../wait-for.js';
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
  waitMsOf,
} from './common.js';
import { leastProgressOf } from './wait-for-webhook.js';

const cancel = defineAction({
  name: 'cancel',
  summary: "Ask the wallet to take a bonus away. UCRM's own status waits for the webhook.",
  params: z.strictObject({ of: grantRef, reason: text.default('fraud_review'), ...bodyParams }),
  async run({ of, reason, oddJson }, play) {
    await resumeAudit(play);
    const call = { ...cancelCall(...(await findBonus(play, of)), reason), oddJson };
    return { id: of, ...resultOf((await deliver(play, channel, () => call)).reply) };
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
      headers: editParams.headers,
    })
    .refine(({ of, unknown }) => unknown || of !== undefined, {
      path: ['of'],
      error: 'is missing. Add it',
    }),
  async run({ of, unknown, staked }, play) {
    if (of === undefined || unknown) return askForUnknown(play, of);
    const reply = staked
      ? await waitForProgress(play, of, play.amount(staked))
      : await ask(play, of);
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

async function ask(play: Play, grantId: string): Promise<UcrmReply | undefined> {
  const call = statusCall(...(await findBonus(play, grantId)));
  return (await deliver(play, channel, () => call)).reply;
}

async function askForUnknown(play: Play, like: string | undefined) {
  const bonusId =
    like === undefined ? randomUUID() : unknownIdLike((await findBonus(play, like))[1]);
  const { id, currency } = play.player;
  const query = { label: 'the query for an unknown bonus', player: { id, currency }, bonusId };
  return resultOf(
    (await deliver(play, channel, () => ({ action: 'status', ...query }) as const)).reply,
  );
}

async function waitForProgress(play: Play, grantId: string, staked: Amount) {
  if (inScenario(play) && accountOf(play).mostStaked < staked) {
    throw new SkipScenario('The wallet did not take the bets that were to be wagered.');
  }
  const { currency } = play.player;
  const least = leastProgressOf(play, staked);
  let reply: UcrmReply | undefined;
  const hasCounted = async () => {
    reply = await ask(play, grantId);
    const progress = reply?.state?.wagering_progress_subunit;
    // A share of a stake may end in a fraction of a subunit, which the wallet need not count.
    return progress === undefined || fromSubunits(progress + 1, currency) > least;
  };
  const counted = await waitFor(play.scope, waitMsOf(play), hasCounted, POLITE_PAUSE_MS);
  const problem = `Wagering of ${formatMoney(least, currency)} was not seen within ${waitMsOf(play)} ms.`;
  if (!play.scope.halted) {
    await note(play, 'the wait for wagering', [check(rules.wageringCounted, counted, problem)]);
  }
  return reply;
}
