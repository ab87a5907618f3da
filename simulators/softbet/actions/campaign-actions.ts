import { z } from 'zod';
import {
  amountInput,
  defineAction,
  duration,
  editParams,
  flag,
  InputError,
  integer,
  text,
  type AmountInput,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import { campaignPlayFields } from '../../casino/actions/result-fields.js';
import { currentSessionOf } from '../../casino/sessions.js';
import { SoftBetRefusal } from '../api/replies.js';
import { grant } from '../campaigns/grant.js';
import { playCampaign } from '../campaigns/play-campaign.js';
import { cancel, reconcile } from '../campaigns/reconcile.js';
import { casino } from '../channel.js';
import { campaigns, type Campaign, type CampaignKind } from '../state.js';

const grantParams = {
  count: integer(1, 10_000).default(1),
  amount: amountInput.optional().describe('The worth of each.'),
  validFor: duration.optional().describe('Without it, the campaign never expires.'),
};
const of = text.describe("The campaign's grant.");

const campaignFields = {
  id: "The campaign's id.",
  status: 'As listings show it.',
  left: 'How many of the grant are left.',
  won: 'The sum of its wins.',
};
const grantFields = {
  ...campaignFields,
  outcome: 'Whether SoftBet has `accepted` or `refused` the grant.',
  code: "The code of SoftBet's refusal.",
  message: 'Its wording.',
};
const resultOf = ({ id, status, left, won }: Campaign) => ({ id, status, left, won });

function grantTo(
  play: Play,
  kind: CampaignKind,
  params: { count: number; amount?: AmountInput; validFor?: number; gameUuid?: string },
) {
  const { id: playerId, currency } = play.player;
  const amount = params.amount && play.amount(params.amount);
  return play.scope.transact(async (tx) => {
    const gameUuid =
      kind === 'free-spins'
        ? (params.gameUuid ?? (await currentSessionOf(casino, tx, play)).session.gameUuid)
        : undefined;
    const validUntilMs = params.validFor === undefined ? undefined : tx.nowMs + params.validFor;
    const request = { kind, playerId, currency, amount, gameUuid, validUntilMs };
    try {
      const { campaign, refusal } = await grant(tx, { ...request, count: params.count });
      const outcome = refusal ? ('refused' as const) : ('accepted' as const);
      return { ...resultOf(campaign), outcome, code: refusal?.code };
    } catch (error) {
      if (!(error instanceof SoftBetRefusal)) throw error;
      play.scope.halt('skip', `The grant was refused: ${error.message}`);
      return { outcome: 'refused' as const, code: error.code, message: error.message };
    }
  });
}

function playAction<Name extends string>(name: Name, kind: CampaignKind, summary: string) {
  return defineAction({
    name,
    summary,
    params: z.strictObject({
      of: of.optional().describe("The campaign's grant; by default the newest that is active."),
      win: amountInput.prefault('0'),
      ...editParams,
    }),
    result: campaignPlayFields,
    run: ({ of, win }, play) => playCampaign(play, kind, { of, win: play.amount(win, 'win') }),
  });
}

async function findCampaign(tx: Transaction, id: string): Promise<Campaign> {
  const campaign = await tx.records.get(campaigns, id);
  if (!campaign) throw new InputError(`\`of\` names ${id}, which is not a SoftBet campaign.`);
  return campaign;
}

export const campaignActions = [
  defineAction({
    name: 'grant-free-spins',
    summary: "Grant free spins, as the dashboard does; by default on the player's current game.",
    params: z.strictObject({ ...grantParams, gameUuid: text.optional() }),
    result: grantFields,
    run: (params, play) => grantTo(play, 'free-spins', params),
  }),
  defineAction({
    name: 'grant-vouchers',
    summary: 'Grant vouchers, as the dashboard does.',
    params: z.strictObject(grantParams),
    result: grantFields,
    run: (params, play) => grantTo(play, 'vouchers', params),
  }),
  playAction('free-spin', 'free-spins', 'Play one free spin: a zero bet, then its win.'),
  playAction('use-voucher', 'vouchers', 'Play one voucher: a win with no bet.'),
  defineAction({
    name: 'campaign',
    summary: 'Read a campaign, with the status that listings show.',
    params: z.strictObject({ of, reconcile: flag.default(false).describe('Update it first.') }),
    result: campaignFields,
    run: (params, { scope }) =>
      scope.transact(async (tx) => {
        const campaign = await findCampaign(tx, params.of);
        return resultOf(params.reconcile ? await reconcile(tx, campaign) : campaign);
      }),
  }),
  defineAction({
    name: 'cancel-campaign',
    summary: 'Cancel what is left of a campaign.',
    params: z.strictObject({ of }),
    result: campaignFields,
    run: (params, { scope }) =>
      scope.transact(async (tx) => resultOf(await cancel(tx, await findCampaign(tx, params.of)))),
  }),
];
