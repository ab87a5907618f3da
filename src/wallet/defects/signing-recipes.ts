import { createHmac } from 'node:crypto';
import { casinoProviders } from '../alterations/casino-providers.js';
import { sharesFor } from '../alterations/wallet-variant.js';
import { wrapCallbacks } from '../alterations/wrap-callbacks.js';
import { encodeForm } from '../http/encode-form.js';
import { sortForSigning } from '../slotegrator/sign-slotegrator.js';
import type { Alteration } from '../wallet-parts.js';

type Pair = [name: string, value: string];

/** How the string to sign is made. */
interface Recipe {
  sort: (signed: Record<string, string>) => Pair[];
  encode: (pairs: Pair[]) => string;
}

/** By signing function, so that a second defect can change another step of the first one's recipe. */
const recipes = new WeakMap<object, Recipe>();

function reviseRecipe(revise: (recipe: Recipe) => Partial<Recipe>): Alteration {
  const startingFrom = (encode: Recipe['encode']) =>
    wrapCallbacks((dialect, { secret }) => {
      const earlier = recipes.get(dialect.sign) ?? { sort: sortForSigning, encode };
      const recipe = { ...earlier, ...revise(earlier) };
      const sign = (signed: Record<string, string>) =>
        createHmac('sha1', secret)
          .update(recipe.encode(recipe.sort(signed)))
          .digest('hex');
      recipes.set(sign, recipe);
      return { sign };
    });
  return {
    softbet: startingFrom(encodeForm).softbet,
    slotegrator: startingFrom((pairs) => encodeForm(pairs).replaceAll('~', '%7E')).slotegrator,
  };
}

const inSlotegratorOnly = ({ slotegrator }: Alteration) => ({
  providers: ['slotegrator'],
  alter: { slotegrator },
});

/** Defects in the order and the escaping of what is signed. */
export const signingRecipeDefects = sharesFor(casinoProviders, [
  {
    name: 'canonical-mismatch',
    summary: 'Spaces and punctuation are escaped otherwise than the provider signs them',
    alter: reviseRecipe(() => ({
      encode: (pairs) => pairs.map((pair) => pair.map(encodeURIComponent).join('=')).join('&'),
    })),
  },
  {
    name: 'list-sorted-flat',
    summary: 'Nested names are sorted for signing, which fails from the eleventh list entry on',
    ...inSlotegratorOnly(
      reviseRecipe(() => ({
        sort: (signed) => Object.entries(signed).sort(([a], [b]) => (a < b ? -1 : 1)),
      })),
    ),
  },
  {
    name: 'sorted-by-locale',
    summary: 'Names are sorted for signing with localeCompare',
    alter: reviseRecipe(() => ({
      sort: (signed) => Object.entries(signed).sort(([a], [b]) => a.localeCompare(b, 'en')),
    })),
  },
  {
    name: 'tilde-unescaped',
    summary: 'A tilde is signed as it is, where PHP escapes it',
    ...inSlotegratorOnly(
      reviseRecipe(({ encode }) => ({ encode: (pairs) => encode(pairs).replaceAll('%7E', '~') })),
    ),
  },
]);
