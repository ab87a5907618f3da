import { closest, distance } from 'fastest-levenshtein';
import type { Alteration } from '../wallet-parts.js';

/** One file's share of a defect or a variation. Shares of the same name are switched on together. */
export interface VariantShare {
  name: string;
  /** Needed on the first share of each name. */
  summary?: string;
  providers: string[];
  /** Absent when the share only says that another share's alteration reaches these providers. */
  alter?: Alteration | Alteration[];
}

/** A wallet that differs from the reference wallet in a named way. */
export interface WalletVariant {
  name: string;
  summary: string;
  providers: string[];
  alterations: Alteration[];
}

/** A file's shares, which reach `providers` unless they name their own. */
export function sharesFor(
  providers: string[],
  shares: (Omit<VariantShare, 'providers'> & { providers?: string[] })[],
): VariantShare[] {
  return shares.map((share) => ({ providers, ...share }));
}

export function mergeShares(shares: VariantShare[]): WalletVariant[] {
  return [...new Set(shares.map((share) => share.name))].map((name) => {
    const own = shares.filter((share) => share.name === name);
    const summary = own.find((share) => share.summary)?.summary;
    if (!summary) throw new Error(`Cannot list "${name}": give one of its shares a summary.`);
    return {
      name,
      summary,
      providers: [...new Set(own.flatMap((share) => share.providers))],
      alterations: own.flatMap((share) => share.alter ?? []),
    };
  });
}

/** In the order of `variants`, so that the order of `wanted` makes no difference. */
export function findAlterations(
  noun: string,
  variants: WalletVariant[],
  wanted: readonly string[],
): Alteration[] {
  const names = variants.map((candidate) => candidate.name);
  const name = wanted.find((one) => !names.includes(one));
  if (name === undefined) {
    return variants.flatMap((one) => (wanted.includes(one.name) ? one.alterations : []));
  }
  const nearest = closest(name, names);
  const isNear = distance(name, nearest) <= nearest.length / 3;
  const advice = isNear ? `Did you mean "${nearest}"?` : `Use one of: ${names.join(', ')}.`;
  throw new Error(`there is no ${noun} "${name}". ${advice}`);
}
