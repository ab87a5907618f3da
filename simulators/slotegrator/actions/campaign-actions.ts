import { z } from 'zod';
import {
  amountInput,
  amountOf,
  defineAction,
  duration,
  editParams,
  formatAmount,
  integer,
  text,
  type Collection,
  type Play,
  type Transaction,
} from '../../../src/core/index.js';
import {
  campaignCall,
  noSuchGrant,
  notActive,
  undisturbed,
  type CampaignFields,
} from '../../casino/actions/campaign-call.js';
import { callWallet } from '../../casino/actions/common.js';
import { campaignPlayFields, moneyFields } from '../../casino/actions/result-fields.js';
import { freshId } from '../../casino/call.js';
import { currentSessionOf } from '../../casino/sessions.js';
import { campaignStatus, voucherState } from '../campaigns/campaign.js';
import { casino } from '../channel.js';
import { campaigns, vouchers } from '../state.js';

const grantFreeSpins = defineAction({
  name: 'grant-free-spins',
  summary: "Start a free-spin campaign on the player's game, as /freespins/set would.",
  params: z.strictObject({
    count: integer(1, 999_999).default(1),
    validFor: duration.prefault('7d'),
  }),
  result: { id: "The campaign's id." },
  run: ({ count: quantity, validFor }, play) =>
    play.scope.transact(async (tx) => {
      const { playerId, currency, gameUuid } = (await currentSessionOf(casino, tx, play)).session;
      const id = freshId();
      await tx.records.put(campaigns, id, {
        id,
        playerId,
        currency,
        gameUuid,
        quantity,
        left: quantity,
        stake: { totalBetId: 1 },
        validFromMs: tx.nowMs,
        validUntilMs: tx.nowMs + validFor,
        canceled: false,
        totalWin: '0',
      });
      return { id };
    }),
});

const freeSpin = defineAction({
  name: 'free-spin',
  summary: 'Play one spin of a campaign: a bet of zero, then its win.',
  params: z.strictObject({
    of: text.optional().describe("The campaign. By default the player's newest active one."),
    win: amountInput.prefault('0'),
    ...editParams,
  }),
  result: campaignPlayFields,
  async run({ of, win }, play) {
    const amount = formatAmount(play.amount(win, 'win'), play.player.currency);
    const { id, left, gameUuid, status } = await play.scope.transact(async (tx) => {
      const { grant, status } = await choose(tx, play, campaigns, of, campaignStatus, 'free spins');
      if (status !== 'active') return { ...grant, status };
      const spun = { ...grant, left: grant.left - 1 };
      await tx.records.put(campaigns, grant.id, spun);
      return { ...spun, status };
    });
    if (status !== 'active') {
      return { ...(await notActive(casino, play, 'the free spin', status)), left };
    }
    const spin = { roundId: freshId(), type: 'freespin', campaign: { id, left }, gameUuid };
    const nothing = formatAmount(0n, play.player.currency);
    const bet = await pay(undisturbed(play), 'bet', { ...spin, amount: nothing });
    if (bet.outcome === 'accepted') {
      return { ...(await pay(play, 'win', { ...spin, amount })), left };
    }

    await play.scope.transact(async (tx) => {
      const campaign = await tx.records.get(campaigns, id);
      if (campaign) {
        await tx.records.put(campaigns, id, { ...campaign, left: campaign.left + 1 });
      }
    });
    return { ...bet, left: left + 1 };
  },
});

const useVoucher = defineAction({
  name: 'use-voucher',
  summary: 'Play a voucher out. Its winnings, up to its cap, are one win of type bonus.',
  params: z.strictObject({
    of: text.optional().describe("The voucher. By default the player's newest active one."),
    win: amountInput.prefault('0'),
    ...editParams,
  }),
  result: moneyFields,
  async run({ of, win }, play) {
    const won = play.amount(win, 'win');
    const { amount, status } = await play.scope.transact(async (tx) => {
      const { grant: voucher, status } = await choose(
        tx,
        play,
        vouchers,
        of,
        voucherState,
        'vouchers',
      );
      if (status !== 'active') return { status };
      const cap = amountOf(voucher.maxWinnings);
      const winnings = formatAmount(won < cap ? won : cap, voucher.currency);
      const played = { ...voucher, playable: '0', winnings, ended: 'Finished' as const };
      await tx.records.put(vouchers, voucher.id, played);
      return { amount: winnings, status };
    });
    if (amount === undefined) return notActive(casino, play, 'the voucher', status);
    return pay(play, 'win', { roundId: freshId(), type: 'bonus', amount });
  },
});

export const campaignActions = [grantFreeSpins, freeSpin, useVoucher];

async function pay(play: Play, action: 'bet' | 'win', fields: CampaignFields) {
  const build = (tx: Transaction) => campaignCall(casino, tx, play, action, fields);
  return { ...(await callWallet(casino, play, build)), sent: true };
}

/** The newest grant that fits and is active or, failing that, the newest that fits. */
async function choose<Grant extends { id: string; currency: string }>(
  tx: Transaction,
  { player }: Play,
  collection: Collection<Grant>,
  id: string | undefined,
  statusOf: (grant: Grant, nowMs: number) => string,
  kind: string,
) {
  const own = (await tx.records.list(collection, { group: player.id, newestFirst: true })).filter(
    (grant) => grant.currency === player.currency && (id ?? grant.id) === grant.id,
  );
  const found = own.map((grant) => ({ grant, status: statusOf(grant, tx.nowMs).toLowerCase() }));
  const chosen = found.find(({ status }) => status === 'active') ?? found[0];
  if (chosen) return chosen;
  throw noSuchGrant(player, kind, id);
}
