import { amountOf, subunitOf, type Amount } from '../money/amount.js';
import type { SandboxSettings } from './settings.js';

/** The largest stake or win that the config says the wallet takes. */
export function limitOf(
  settings: SandboxSettings,
  use: 'stake' | 'win',
  currency: string,
): Amount | undefined {
  const limit = use === 'stake' ? settings.maxStake : settings.maxWin;
  const text = typeof limit === 'object' ? limit[currency] : limit;
  if (text === undefined) return undefined;
  const amount = amountOf(text);
  return amount - (amount % subunitOf(currency));
}
