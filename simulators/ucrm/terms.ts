import type { Amount } from '../../src/core/money/amount.js';
import type { GrantCall } from './call.js';
import type { WalletSchemas } from './specs.js';
import { fromSubunits } from './subunits.js';

type Template = WalletSchemas['Template'];

/** In subunits. Free spins have none that UCRM knows, as it is their winnings that are wagered. */
export function requiredWagering({ type, amount_subunit, wagering, config }: Template) {
  if (type === 'free_spins') return undefined;
  const deposit = wagering.basis === 'bonus' ? 0 : (config.deposit_amount ?? 0);
  return String((BigInt(amount_subunit) + BigInt(deposit)) * BigInt(wagering.multiplier));
}

/** Whether the bonus can end with no call about it: by its expiry, or for want of any wagering. */
export function endsByItself({ expires_at, wagering }: Template): boolean {
  return wagering.multiplier === 0 || Date.parse(expires_at) < Date.now() + 3_600_000;
}

/** It is money, and nothing but wagering or a cancellation can end it. */
export function isSteady({ body: { template } }: GrantCall): boolean {
  const { type, wagering } = template;
  return type !== 'free_spins' && wagering.max_bet_subunit === undefined && !endsByItself(template);
}

export function worthOf({ body: { template } }: GrantCall): Amount {
  return fromSubunits(template.amount_subunit, template.currency);
}
