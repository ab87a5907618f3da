import { z } from 'zod';
import type { components } from '../../generated/ucrm-wallet.js';
import type { BonusTerms } from '../bonuses/bonus.js';
import { isId } from '../http/is-id.js';
import { fromSubunits } from './subunits.js';
import { UcrmRefusal } from './ucrm-replies.js';

const bonusTypes: string[] = [
  'free_spins',
  'deposit_match',
  'reload',
  'no_deposit',
  'cashback',
] satisfies components['schemas']['Template']['type'][];

const id = z.string().refine(isId);
const subunits = z.int().nonnegative();

// Only what the wallet uses is asked for, so that UCRM can add or leave out anything else.
const grantFields = z.object({
  grant_id: id,
  player_external_id: id,
  template: z.object({
    type: z.string(),
    amount_subunit: subunits,
    currency: id,
    wagering: z.object({
      multiplier: z.number().min(0).max(1_000_000),
      basis: z.enum(['bonus', 'bonus_plus_deposit']),
      max_bet_subunit: subunits.nullish(),
    }),
    expires_at: z.iso.datetime({ offset: true }),
    config: z.object({ deposit_amount: subunits.nullish() }).nullish(),
  }),
});

const cancelFields = z.object({
  grant_id: id,
  platform_bonus_id: id,
  reason: z.string().nullish(),
});

/** Every type is credited as bonus money: free spins at their worth. */
export function readGrant(json: unknown): BonusTerms {
  const { grant_id, player_external_id, template } = read(grantFields, json);
  const { type, currency, wagering, config } = template;
  if (!bonusTypes.includes(type)) {
    throw new UcrmRefusal(422, 'TEMPLATE_NOT_SUPPORTED', `There is no bonus type "${type}".`);
  }
  const amount = fromSubunits(template.amount_subunit, currency);
  const deposit = wagering.basis === 'bonus' ? 0 : (config?.deposit_amount ?? 0);
  const thousandths = BigInt(Math.round(wagering.multiplier * 1000));
  const maxBet = wagering.max_bet_subunit ?? undefined;
  return {
    grantId: grant_id,
    playerId: player_external_id,
    currency,
    amount,
    required: ((amount + fromSubunits(deposit, currency)) * thousandths) / 1000n,
    maxBet: maxBet === undefined ? undefined : fromSubunits(maxBet, currency),
    expiresAtMs: Date.parse(template.expires_at),
  };
}

export function readCancel(json: unknown) {
  const { grant_id, platform_bonus_id, reason } = read(cancelFields, json);
  return { grantId: grant_id, bonusId: platform_bonus_id, reason: reason ?? 'unstated' };
}

function read<Fields>(fields: z.ZodType<Fields>, json: unknown): Fields {
  const result = fields.safeParse(json);
  if (result.success) return result.data;
  throw new UcrmRefusal(422, 'VALIDATION_ERROR', z.prettifyError(result.error));
}
