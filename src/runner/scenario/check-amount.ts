import { AmountInput } from '../../core/input/amount-input.js';
import type { Path } from '../../core/input/parse-input.js';
import type { YamlSource } from '../../core/input/yaml-source.js';
import type { PlayerSpec } from './scenario.js';

/** Refuses an amount with more decimals than the player's currency has. */
export function checkAmount(
  source: YamlSource,
  path: Path,
  text: string,
  player: PlayerSpec | undefined,
): void {
  const misfit = AmountInput.parse(text.replace(/^-/, ''))?.misfit(player?.currency ?? 'EUR');
  if (misfit) throw source.errorAt(path, `${misfit}, or give the player another currency.`);
}
