import { amountOf, type Handler, type Transaction } from '../../../src/core/index.js';
import { freeSpinBetListing } from '../../casino/catalogue/listings.js';
import { usageOf } from '../books/usage.js';
import { campaignStatus } from '../campaigns/campaign.js';
import { settings } from '../settings.js';
import type { ApiSchemas } from '../specs.js';
import * as state from '../state.js';
import type { Campaign } from '../state.js';
import { findGame } from './catalogue.js';
import { decimalOf, paramsOf, type SlotegratorRequest } from './read-request.js';
import { refusal, success } from './replies.js';

export const freespinHandlers: Record<string, Handler<SlotegratorRequest>> = {
  async setFreespins(request, tx) {
    const params = paramsOf(request, tx) as ApiSchemas['FreespinRequest'];
    const { freespin_id: id, player_id: playerId, game_uuid: gameUuid, currency } = params;
    const game = await findGame(tx, gameUuid);
    if (!game.hasFreeSpins) throw refusal(422, `${game.name} has no free spins.`);
    const stake = stakeOf(params, freeSpinBetListing(game, currency));
    const validFromMs = Number(params.valid_from) * 1000;
    const validUntilMs = Number(params.valid_until) * 1000;
    if (validUntilMs <= Math.max(validFromMs, tx.nowMs)) {
      throw refusal(422, 'valid_until must be in the future, and after valid_from.');
    }
    const quantity = Number(params.quantity);
    const usage = await usageOf(tx, currency);
    const freespins = usage.freespins + quantity;
    if (freespins > settings.of(tx.sandbox).freeSpinAllowance) {
      throw refusal(422, 'quantity is more than is left. See /limits/freespin.');
    }
    const isNew = await tx.records.add(state.campaigns, id, {
      id,
      playerId,
      currency,
      gameUuid,
      stake,
      validFromMs,
      validUntilMs,
      quantity,
      left: quantity,
      canceled: false,
      totalWin: '0',
    });
    if (!isNew) throw refusal(422, `freespin_id ${id} is taken. Choose a new one.`);
    await tx.records.put(state.usage, currency, { ...usage, freespins });
    return success();
  },

  async getFreespins(request, tx) {
    const campaign = await findCampaign(request, tx);
    const { stake } = campaign;
    return success({
      player_id: campaign.playerId,
      currency: campaign.currency,
      quantity: campaign.quantity,
      quantity_left: campaign.left,
      valid_from: Math.floor(campaign.validFromMs / 1000),
      valid_until: Math.floor(campaign.validUntilMs / 1000),
      freespin_id: campaign.id,
      game_uuid: campaign.gameUuid,
      bet_id: 'betId' in stake ? Number(stake.betId) : null,
      denomination: 'betId' in stake ? Number(stake.denomination) : null,
      total_bet_id: 'totalBetId' in stake ? stake.totalBetId : null,
      status: campaignStatus(campaign, tx.nowMs),
      is_canceled: campaign.canceled ? 1 : 0,
      total_win: Number(campaign.totalWin),
    } satisfies ApiSchemas['Freespins']);
  },

  async cancelFreespins(request, tx) {
    const campaign = await findCampaign(request, tx);
    const status = campaignStatus(campaign, tx.nowMs);
    if (status === 'finished' || status === 'expired') {
      throw refusal(422, `The campaign is ${status}, so it cannot be cancelled.`);
    }
    await tx.records.put(state.campaigns, campaign.id, { ...campaign, canceled: true });
    return success();
  },
};

async function findCampaign(request: SlotegratorRequest, tx: Transaction): Promise<Campaign> {
  const { freespin_id: id } = paramsOf(request, tx) as ApiSchemas['FreespinCancellation'];
  const campaign = await tx.records.get(state.campaigns, id);
  if (!campaign) throw refusal(404, `There is no campaign ${id}.`);
  return campaign;
}

function stakeOf(
  { bet_id: betId, denomination: sent, total_bet_id: totalBetId }: ApiSchemas['FreespinRequest'],
  offered: ApiSchemas['FreespinBets'],
): Campaign['stake'] {
  const denomination = sent === undefined ? undefined : decimalOf('denomination', sent);
  if (betId === undefined) {
    const total = offered.total_bets.find(({ bet_id }) => String(bet_id) === totalBetId);
    if (total) return { totalBetId: total.bet_id };
  } else if (
    denomination !== undefined &&
    totalBetId === undefined &&
    offered.bets.some(({ bet_id }) => bet_id === betId) &&
    offered.denominations.some((one) => amountOf(one) === amountOf(denomination))
  ) {
    return { betId, denomination };
  }
  throw refusal(422, 'Give bet_id with denomination, or else total_bet_id, from /freespins/bets.');
}
