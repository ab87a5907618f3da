import { amountOf, type Handler, type Transaction } from '../../../src/core/index.js';
import { catalogueOf } from '../../casino/catalogue/catalogue-of.js';
import { lobbyTables } from '../../casino/catalogue/lobby-tables.js';
import { voucherState } from '../campaigns/campaign.js';
import { settings } from '../settings.js';
import type { ApiSchemas } from '../specs.js';
import { vouchers, type Voucher } from '../state.js';
import { decimalOf, paramsOf, type SlotegratorRequest } from './read-request.js';
import { refusal, success } from './replies.js';

export const voucherHandlers: Record<string, Handler<SlotegratorRequest>> = {
  async setVoucher(request, tx) {
    const params = paramsOf(request, tx) as ApiSchemas['VoucherRequest'];
    const { voucher_id: id, player_id: playerId, currency, title } = params;
    const playable = decimalOf('initial_balance', params.initial_balance);
    const maxWinnings = decimalOf('max_winnings', params.max_winnings);
    const validUntilMs = Number(params.valid_until) * 1000;
    if (validUntilMs <= tx.nowMs) throw refusal(422, 'valid_until must be in the future.');
    if (amountOf(playable) === 0n) throw refusal(422, 'initial_balance must be above zero.');
    const index = await catalogueOf(settings.of(tx.sandbox)).index();
    const tables = index.search({ category: 'live' }).flatMap(lobbyTables);
    const unknown = params.table_ids.find((tableId) => !tables.some((one) => one.id === tableId));
    if (unknown !== undefined) {
      throw refusal(422, `There is no table ${unknown}. Take a tableId from /games/lobby.`);
    }
    const isNew = await tx.records.add(vouchers, id, {
      id,
      playerId,
      currency,
      title,
      playable,
      maxWinnings,
      winnings: '0',
      validFromMs: tx.nowMs,
      validUntilMs,
    });
    if (!isNew) throw refusal(422, `voucher_id ${id} is taken. Choose a new one.`);
    return success();
  },

  async getVoucher(request, tx) {
    const { voucher_id } = paramsOf(request, tx) as Pick<ApiSchemas['Voucher'], 'voucher_id'>;
    const voucher = await findVoucher(tx, voucher_id);
    return success({
      player_id: voucher.playerId,
      currency: voucher.currency,
      title: voucher.title,
      state: voucherState(voucher, tx.nowMs),
      valid_from: Math.floor(voucher.validFromMs / 1000),
      valid_until: Math.floor(voucher.validUntilMs / 1000),
      voucher_id,
      playable: Number(voucher.playable),
      winnings: Number(voucher.winnings),
    } satisfies ApiSchemas['Voucher']);
  },

  async cancelVoucher(request, tx) {
    const { voucher_id, reason } = paramsOf(request, tx) as ApiSchemas['VoucherCancellation'];
    const voucher = await findVoucher(tx, voucher_id);
    const current = voucherState(voucher, tx.nowMs);
    if (current !== 'Active' && current !== reason) {
      throw refusal(422, `The voucher is ${current}, so it cannot be cancelled.`);
    }
    await tx.records.put(vouchers, voucher.id, { ...voucher, ended: reason });
    return success();
  },
};

async function findVoucher(tx: Transaction, id: string): Promise<Voucher> {
  const voucher = await tx.records.get(vouchers, id);
  if (!voucher) throw refusal(404, `There is no voucher ${id}.`);
  return voucher;
}
