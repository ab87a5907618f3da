import { WRONG_RECIPE } from '../../../src/core/index.js';

type Pair = [name: string, value: string];

/** A request's fields and signed headers, and how the provider would escape them. */
export interface Signable {
  fields: Pair[];
  headers: Pair[];
  /** The names of the fields that the contract does not list. */
  unknown: string[];
  escape: (text: string) => string;
}

interface Steps extends Signable {
  compare: (left: string, right: string) => number;
}

/** A mistake that wallets make in building the string to sign. */
export interface WrongRecipe {
  kind: string;
  title: string;
  advice: string;
  change: (steps: Steps) => Partial<Steps>;
}

const topLevel = (name: string) => name.replace(/\[.*/s, '');
const inByteOrder = (left: string, right: string) =>
  Buffer.compare(Buffer.from(left), Buffer.from(right));
const percent = (character: string) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
const uriEscape = (text: string) => encodeURIComponent(Buffer.from(text).toString());

/** The string that is signed: rightly, or by a wrong recipe. */
export function stringToSign(signable: Signable, recipe?: WrongRecipe): string {
  const right: Steps = {
    ...signable,
    compare: (left, other) => inByteOrder(topLevel(left), topLevel(other)),
  };
  const { fields, headers, compare, escape } = { ...right, ...recipe?.change(right) };
  return [...fields, ...headers]
    .sort(([left], [other]) => compare(left, other))
    .map((pair) => pair.map(escape).join('='))
    .join('&');
}

function mistake(
  kind: string,
  title: string,
  fix: string,
  ways: Record<string, WrongRecipe['change']>,
): WrongRecipe[] {
  return Object.entries(ways).map(([how, change]) => ({
    kind: WRONG_RECIPE + kind,
    title,
    advice: `The wallet accepts the call when it is signed ${how}. ${fix}`,
    change,
  }));
}

const keeping =
  (keep: (value: string, name: string) => boolean) =>
  ({ fields }: Steps) => ({
    fields: fields.filter(([name, value]) => keep(value, name)),
  });
const rewriting =
  (rewrite: (value: string, name: string) => string) =>
  ({ fields }: Steps) => ({
    fields: fields.map(([name, value]): Pair => [name, rewrite(value, name)]),
  });

export const wrongRecipes: WrongRecipe[] = [
  ...mistake(
    'sort-order',
    'The signature is checked with the names in the wrong order',
    'Sort the top-level names in byte order, where X-Nonce comes before action, and leave list entries as they came.',
    {
      'with the names sorted regardless of case, as localeCompare does': () => ({
        compare: (left, right) => topLevel(left).localeCompare(topLevel(right), 'en'),
      }),
      'with the names sorted regardless of case': () => ({
        compare: (left, right) =>
          inByteOrder(topLevel(left).toLowerCase(), topLevel(right).toLowerCase()),
      }),
      'with the names unsorted': () => ({ compare: () => 0 }),
    },
  ),
  ...mistake(
    'flat-sort',
    'The signature is checked with nested names sorted too',
    'Sort only the top-level names. A flat sort puts entry 10 before entry 2.',
    { 'with every name sorted, those in a list too': () => ({ compare: inByteOrder }) },
  ),
  ...mistake(
    'headers',
    'The signature is checked without its headers, or under other names for them',
    'Merge the three other X- headers with the fields, spelt as the provider spells them.',
    {
      'with the headers left out': () => ({ headers: [] }),
      "with the headers' names in lower case": ({ headers }) => ({
        headers: headers.map(([name, value]) => [name.toLowerCase(), value]),
      }),
    },
  ),
  ...mistake(
    'escaping',
    'The signature is checked with other escaping than the provider uses',
    "Escape as PHP's http_build_query does: UTF-8, + for a space, and %XX for punctuation such as ! * ' ( ) [ ].",
    {
      'with ~ escaped the other way': ({ escape }) => ({
        escape: (text) => escape(text).replace(/~|%7E/g, (tilde) => (tilde === '~' ? '%7E' : '~')),
      }),
      'as encodeURIComponent escapes, with %20 for a space': () => ({ escape: uriEscape }),
      'with %20 for a space': () => ({
        escape: (text) => uriEscape(text).replace(/[!*'()]/g, percent),
      }),
      'as URLSearchParams escapes': () => ({
        escape: (text) => new URLSearchParams({ '': text }).toString().slice(1),
      }),
      "with ! * ' ( ) unescaped": () => ({
        escape: (text) => uriEscape(text).replaceAll('%20', '+'),
      }),
      'with nothing escaped': () => ({ escape: (text) => text }),
    },
  ),
  ...mistake(
    'altered-values',
    'Values are trimmed or dropped before the signature is checked',
    'Check the signature over the fields as they came. In Laravel, exempt the route from TrimStrings and ConvertEmptyStringsToNull.',
    {
      'with its values trimmed': rewriting((value) => value.trim()),
      'with its empty values left out': keeping((value) => value.trim() !== ''),
      'with its values of 0 left out': keeping((value) => value !== '' && value !== '0'),
    },
  ),
  ...mistake(
    'reserialised-amount',
    'The signature is checked after the amount has been turned into a number',
    'Check the signature over the text that came, before anything is parsed.',
    {
      'with 10.5 in place of 10.50': rewriting((value, name) =>
        /^amount$|\[amount]$/.test(name) ? String(Number(value)) : value,
      ),
    },
  ),
  ...mistake(
    'known-fields',
    'The signature is checked over only the fields that the wallet knows',
    'Check the signature over every field that was sent, then ignore those that you do not know.',
    {
      'with its unknown fields left out': (steps) =>
        keeping((_value, name) => !steps.unknown.includes(name))(steps),
      'with its list left out': keeping((_value, name) => !name.includes('[')),
    },
  ),
];
