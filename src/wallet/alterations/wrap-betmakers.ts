import type { BetmakersDialect } from '../betmakers/betmakers-dialect.js';
import type { Alteration } from '../wallet-parts.js';

/** An alteration that replaces some of the functions of BetMakers' dialect. */
export function wrapBetmakers(
  replace: (dialect: BetmakersDialect) => Partial<BetmakersDialect>,
): Alteration {
  return { betmakers: (dialect) => ({ ...dialect, ...replace(dialect) }) };
}
