import type { Amount } from '../../src/core/index.js';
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

/** UCRM's window for signatures, and so the most that a working wallet's clock is off. */
export const CLOCK_TOLERANCE_MS = 300_000;

export function expiresWithin({ expires_at }: Template, hours: number): boolean {
  return Date.parse(expires_at) < Date.now() + hours * 3_600_000;
}

/**
 * Whether the bonus can end with no call about it: for want of any wagering, or by its expiry, which
 * a wallet that mistakes the time zone brings forward.
 */
export function endsByItself(template: Template): boolean {
  return template.wagering.multiplier === 0 || expiresWithin(template, 15);
}

/** It is money, and nothing but wagering or a cancellation can end it. */
export function isSteady({ body: { template } }: GrantCall): boolean {
  const { type, wagering } = template;
  return type !== 'free_spins' && wagering.max_bet_subunit === undefined && !endsByItself(template);
}

export function worthOf({ body: { template } }: GrantCall): Amount {
  return fromSubunits(template.amount_subunit, template.currency);
}
