import type { BonusTerms } from '../bonuses/bonus.js';
import type { Bonuses, GrantResult } from '../bonuses/bonuses.js';
import type { Alteration, Foundation, WalletParts } from '../wallet-parts.js';
import type { VariantShare } from './wallet-variant.js';

type BonusPart = 'ucrm' | 'ucrmCourier' | 'outbox' | 'bonuses' | 'bonusLife' | 'bonusRules';

/** UCRM's share of a defect or a variation that is described elsewhere. */
export function alsoInUcrm(name: string, ...alters: Alteration[]): VariantShare {
  return { name, providers: ['ucrm'], alter: Object.assign({}, ...alters) as Alteration };
}

export function ucrmVariant(name: string, summary: string, ...alters: Alteration[]): VariantShare {
  return { ...alsoInUcrm(name, ...alters), summary };
}

/** An alteration that replaces some members of one part, and keeps the rest. */
export function replacing<Name extends BonusPart>(
  name: Name,
  replace: (part: WalletParts[Name], foundation: Foundation) => Partial<WalletParts[Name]>,
): Alteration {
  return {
    [name]: (part: WalletParts[Name], foundation: Foundation) => ({
      ...part,
      ...replace(part, foundation),
    }),
  };
}

/** An alteration that stands between the adapter and the bonus engine's grants. */
export function wrapGrant(
  wrapper: (terms: BonusTerms, next: Bonuses['grant'], base: Foundation) => Promise<GrantResult>,
): Alteration {
  return replacing('bonuses', ({ grant }, base) => ({
    grant: (terms) => wrapper(terms, grant, base),
  }));
}
