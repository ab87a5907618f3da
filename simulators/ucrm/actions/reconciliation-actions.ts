import { z } from 'zod';
import { defineAction, deliver } from '../../../src/core/index.js';
import { channel } from '../channel.js';
import { isOpen, isRecorded } from '../life-cycle.js';
import { reconcilingCall, reconcilingCalls } from '../reconciliation.js';
import { drift } from '../state.js';
import { inMajorUnits } from '../subunits.js';
import { findBonus, findGrant, grantRef } from './common.js';
import { grantIdField, wageringFields } from './result-fields.js';

const reconcile = defineAction({
  name: 'reconcile',
  summary: 'Bring each pending or active grant into line with the wallet, as UCRM does nightly.',
  params: z.strictObject({
    of: grantRef.optional().describe('Only this grant, even if it has ended.'),
  }),
  result: {
    checked: 'How many grants were asked about.',
    corrected: 'How many of them got another status.',
    notFound: 'How many the wallet answered with 404.',
    failed: 'How many got no usable reply.',
  },
  async run({ of }, play) {
    const calls =
      of === undefined
        ? await play.scope.transact(reconcilingCalls)
        : [reconcilingCall(...(await findBonus(play, of)))];
    const result = { checked: 0, corrected: 0, notFound: 0, failed: 0 };
    for (const call of calls) {
      if (play.scope.halted) break;
      const statusNow = async () => (await findGrant(play, call.grantId ?? '')).status;
      const before = await statusNow();
      const { reply } = await deliver(play, channel, () => call);
      result.checked++;
      if (reply?.httpStatus === 404) result.notFound++;
      else if (reply?.outcome !== 'accepted') result.failed++;
      else if ((await statusNow()) !== before) result.corrected++;
    }
    return result;
  },
});

const inspect = defineAction({
  name: 'inspect',
  summary: 'Read what UCRM holds about a grant, with no call to the wallet.',
  params: z.strictObject({ of: grantRef }),
  result: {
    ...grantIdField,
    status: 'As UCRM holds it.',
    recorded: 'Whether UCRM has recorded the bonus.',
    open: 'Whether it has yet to end.',
    bonusId: "The wallet's id for the bonus.",
    ...wageringFields,
    reason: 'Why it ended.',
    error: "UCRM's code for a grant that failed.",
    code: "The wallet's code for it.",
    drift: 'The kind of the last difference that reconciliation found, or `none`.',
  },
  async run({ of }, play) {
    const grant = await findGrant(play, of);
    const entries = await play.scope.transact((tx) => tx.records.list(drift, { group: of }));
    const money = (subunits: string) => inMajorUnits(subunits, grant.call.player.currency);
    return {
      id: of,
      status: grant.status,
      recorded: isRecorded(grant),
      open: isOpen(grant.status),
      bonusId: grant.platformBonusId,
      progress: money(grant.totals.progress),
      wagered: money(grant.totals.wagered),
      won: money(grant.totals.won),
      reason: grant.reason,
      error: grant.error?.code,
      code: grant.error?.platformCode,
      drift: entries.at(-1)?.kind ?? 'none',
    };
  },
});

export const reconciliationActions = [reconcile, inspect];
