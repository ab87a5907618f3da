import { createHmac, createSecretKey, type KeyObject } from 'node:crypto';

/** SoftBet calls three ways of escaping the signed string one. Callbacks use the guide's. */
export const recipes = ['guide', 'customerApi', 'php'] as const;
export type Recipe = (typeof recipes)[number];

/** How far from now a call's timestamp may be. */
export const WINDOW_SECONDS = 300;

// No recipe escapes such text, and it sorts as its bytes do. Nearly every field is of it.
const PLAIN = /^[\w.-]*$/;

const percent = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
// By way of UTF-8, as encodeURIComponent throws on half of a surrogate pair.
const uriEscape = (text: string) => encodeURIComponent(Buffer.from(text).toString());

export const escapes: Record<Recipe, (text: string) => string> = {
  customerApi: uriEscape,
  guide: (text) =>
    uriEscape(text)
      .replace(/[!*'()]/g, percent)
      .replaceAll('%20', '+'),
  php: (text) => escapes.guide(text).replaceAll('~', '%7E'),
};

export function encodeForm(fields: [string, string][], recipe: Recipe = 'guide'): string {
  let form = '';
  for (const field of fields) form = withField(form, field[0], field[1], recipe);
  return form;
}

function withField(form: string, name: string, value: string, recipe: Recipe): string {
  return `${form}${form && '&'}${escaped(name, recipe)}=${escaped(value, recipe)}`;
}

function escaped(text: string, recipe: Recipe): string {
  return PLAIN.test(text) ? text : escapes[recipe](text);
}

/** The string to sign: the fields and the signed headers, with their names in byte order. */
export function canonicalString(fields: Record<string, string>, recipe: Recipe = 'guide'): string {
  let form = '';
  for (const name of inByteOrder(Object.keys(fields))) {
    form = withField(form, name, fields[name] ?? '', recipe);
  }
  return form;
}

function inByteOrder(names: string[]): string[] {
  return PLAIN.test(names.join(''))
    ? names.sort()
    : names.sort((left, right) => Buffer.compare(Buffer.from(left), Buffer.from(right)));
}

/** The strings that a caller may have signed: one, unless the recipes differ for these fields. */
export function canonicalStrings(
  fields: Record<string, string>,
  only?: Recipe,
  nullFields: string[] = [],
): string[] {
  // JavaScript's recipes spell a null out, and PHP's leaves its field out.
  const nulls = Object.fromEntries(nullFields.map((name) => [name, 'null']));
  const under = (recipe?: Recipe) =>
    canonicalString(
      recipe === 'php' || nullFields.length === 0 ? fields : { ...fields, ...nulls },
      recipe,
    );
  const first = under(only);
  if (only || (nullFields.length === 0 && !/[+~]|%2[1789A]/.test(first))) return [first];
  return [...new Set(recipes.map(under))];
}

// Call after call is signed with one secret, and making its key is a third of the work.
let last: { secret: string; key: KeyObject } | undefined;

export function sign(canonical: string, secret: string): string {
  if (last?.secret !== secret) last = { secret, key: createSecretKey(secret, 'utf8') };
  return createHmac('sha1', last.key).update(canonical).digest('hex');
}
