import type { SoftbetDialect } from '../softbet/softbet-dialect.js';
import type { VariantShare } from '../wallet-variant.js';

function inSoftbet(
  name: string,
  summary: string,
  replace: (dialect: SoftbetDialect) => Partial<SoftbetDialect>,
): VariantShare {
  const alter = { softbet: (dialect: SoftbetDialect) => ({ ...dialect, ...replace(dialect) }) };
  return { name, summary, providers: ['softbet'], alter };
}

export const softbetDefects: VariantShare[] = [
  inSoftbet('fails-open', 'Missing or wrong credentials are accepted', () => ({
    isSigned: () => true,
  })),
  inSoftbet('no-freshness', 'A signed call is accepted whatever its timestamp', () => ({
    isFresh: () => true,
  })),
];
