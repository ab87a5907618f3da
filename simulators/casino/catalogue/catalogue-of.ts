import type { CasinoSettings } from '../settings.js';
import { Catalogue } from './catalogue.js';

const catalogues = new WeakMap<CasinoSettings, Catalogue>();

/** The catalogue that a provider's section of the config describes. */
export function catalogueOf(settings: CasinoSettings): Catalogue {
  let catalogue = catalogues.get(settings);
  if (!catalogue) {
    catalogue = new Catalogue(settings.catalogueSeed, settings.gameUuids);
    catalogues.set(settings, catalogue);
  }
  return catalogue;
}
