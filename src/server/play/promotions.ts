import type { LaunchedGame } from '../../../simulators/casino/launch-links.js';
import {
  campaignStatus,
  voucherState,
} from '../../../simulators/slotegrator/campaigns/campaign.js';
import * as state from '../../../simulators/slotegrator/state.js';
import { trueStatus } from '../../../simulators/softbet/campaigns/campaign.js';
import { campaigns } from '../../../simulators/softbet/state.js';
import type { Transaction } from '../../core/sandbox/transaction.js';

export interface Promotion {
  move: 'free-spin' | 'voucher';
  id: string;
  currency: string;
  left: number;
  /** Absent if it suits any game. */
  gameUuid?: string;
  /** Of one play, where the grant states it as money. */
  worth?: string;
}

const readers: Record<string, (tx: Transaction, group: string) => Promise<Promotion[]>> = {
  softbet: async (tx, group) =>
    (await tx.records.list(campaigns, { group }))
      .filter((campaign) => trueStatus(campaign, tx.nowMs) === 'active')
      .map((campaign) => ({
        ...campaign,
        worth: campaign.amount,
        move: campaign.kind === 'free-spins' ? 'free-spin' : 'voucher',
      })),
  slotegrator: async (tx, group) => [
    ...(await tx.records.list(state.campaigns, { group }))
      .filter((campaign) => campaignStatus(campaign, tx.nowMs) === 'active')
      .map((campaign): Promotion => ({ ...campaign, move: 'free-spin' })),
    ...(await tx.records.list(state.vouchers, { group }))
      .filter((voucher) => voucherState(voucher, tx.nowMs) === 'Active')
      .map((one): Promotion => ({ ...one, left: 1, move: 'voucher' })),
  ],
};

/** The free spins and vouchers that the player can use in this game now, oldest first. */
export async function promotionsIn(tx: Transaction, game: LaunchedGame): Promise<Promotion[]> {
  const all = game.player && (await readers[game.provider]?.(tx, game.player.id));
  return (all ?? []).filter(
    ({ currency, gameUuid = game.gameUuid }) =>
      currency === game.currency && gameUuid === game.gameUuid,
  );
}
