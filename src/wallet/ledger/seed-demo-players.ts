import { majorUnit } from '../money/amounts.js';
import type { Ledger } from './ledger.js';

const demoPlayers = [
  { id: 'p_1', currency: 'EUR', majorUnits: 1000n },
  { id: 'p_2', currency: 'EUR', majorUnits: 1000n },
  { id: 'p_jpy', currency: 'JPY', majorUnits: 100_000n },
  { id: 'p_kwd', currency: 'KWD', majorUnits: 1000n },
  { id: 'p_btc', currency: 'BTC', majorUnits: 1000n },
];

export function isDemoPlayer(id: string): boolean {
  return demoPlayers.some((player) => player.id === id);
}

/** Fixed players, so that the wallet can be played without hooks. Existing ones are left alone. */
export async function seedDemoPlayers(ledger: Ledger): Promise<void> {
  for (const { id, currency, majorUnits } of demoPlayers) {
    await ledger.openAccount(id, currency, { cash: majorUnits * majorUnit, bonus: 0n });
  }
}
