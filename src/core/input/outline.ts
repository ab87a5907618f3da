import { isAlias, isMap, isNode, isScalar, isSeq, visit } from 'yaml';
import type { Alias, Document, Node, Pair, YAMLMap } from 'yaml';
import { isObject } from '../http/parse-json.js';
import { whyNotAnAmount } from './fields.js';
import { DEEPEST_NESTING, TOO_DEEP, type ComplainAt } from './read-yaml.js';

const MOST_ALIASES = 100;
const MOST_VALUES = 200_000;
const MERGE_KEY = '<<';

/** Where a value is written: at its key, if it has one. */
export interface Place {
  offset: number;
  /** It is a scalar without quotes. */
  isBare?: boolean;
  inner?: Record<string, Place>;
}

/** A document as strings, nulls, lists and objects, and where each is written. Plain JSON. */
export interface Outline {
  value: unknown;
  place: Place;
}

/** Expands aliases and merge keys. */
export function outlineOf(document: Document, complain: ComplainAt): Outline {
  const refuse = (node: unknown, problem: string) => complain(offsetOf(node), problem);
  const targets = aliasTargets(document, refuse);
  let values = 0;

  const expand = (node: unknown, depth: number, offset: number): Outline => {
    if (isAlias(node)) return expand(targets.get(node), depth, offset);
    if (depth > DEEPEST_NESTING) throw refuse(node, TOO_DEEP);
    if (++values > MOST_VALUES) {
      throw refuse(
        node,
        `with its aliases expanded, the file has over ${MOST_VALUES} values. Use fewer.`,
      );
    }
    if (isSeq(node)) {
      const items = node.items.map((item) => expand(item, depth + 1, offsetOf(item)));
      const inner = Object.fromEntries(items.map(({ place }, index) => [index, place]));
      return { value: items.map(({ value }) => value), place: { offset, inner } };
    }
    if (isMap(node)) return expandMap(node, depth + 1, offset);
    if (!isScalar(node)) return { value: null, place: { offset } };
    const [text, isBare] = [String(node.value), node.type === 'PLAIN'];
    const value = isBare && /^(null|Null|NULL|~)$/.test(text) ? null : text;
    return { value, place: { offset, isBare } };
  };

  const expandMap = ({ items }: YAMLMap, depth: number, offset: number): Outline => {
    const own = new Map<string, Outline>();
    for (const [index, { key, value }] of items.entries()) {
      if (!isScalar(key)) throw refuse(key, 'a key must be a single word. Check the brackets.');
      const split = splitNumber(items, index);
      if (split !== undefined) throw refuse(value, `${whyNotAnAmount(split)}.`);
      const name = String(key.value);
      if (name === '__proto__') throw refuse(key, '__proto__ cannot be a key. Rename it.');
      if (own.has(name)) throw refuse(key, `${name} is given twice. Remove one.`);
      own.set(name, expand(value, depth, offsetOf(key)));
    }
    const merge = own.get(MERGE_KEY);
    const merged =
      merge && Array.isArray(merge.value)
        ? partsOf(merge).map(([, one]) => one)
        : [merge ?? []].flat();
    if (!merged.every(({ value }) => isObject(value))) {
      throw refuse(
        items[[...own.keys()].indexOf(MERGE_KEY)]?.key,
        '<< merges keys and values only.',
      );
    }
    own.delete(MERGE_KEY);
    const parts = [...merged.reverse().flatMap(partsOf), ...own];
    const inner = Object.fromEntries(parts.map(([key, { place }]) => [key, place]));
    const value = Object.fromEntries(parts.map(([key, part]) => [key, part.value]));
    return { value, place: { offset, inner } };
  };

  return expand(document.contents, 0, 0);
}

function partsOf({ value, place }: Outline): [string, Outline][] {
  return Object.entries(value as Record<string, unknown>).map(([key, part]) => [
    key,
    { value: part, place: place.inner?.[key] ?? place },
  ]);
}

function offsetOf(node: unknown): number {
  return isNode(node) ? (node.range?.[0] ?? 0) : 0;
}

function aliasTargets(document: Document, refuse: (node: Node, problem: string) => Error) {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();
  visit(document, {
    Node(_key, node, ancestors) {
      if (node.anchor !== undefined) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const target = anchors.get(node.source);
      if (!target) {
        // It is not named, as it may be a secret that starts with a star.
        throw refuse(node, 'this alias has no anchor above it. If it is text, quote it.');
      }
      if (ancestors.includes(target)) {
        throw refuse(node, `the alias *${node.source} is inside its own anchor.`);
      }
      if (targets.set(node, target).size > MOST_ALIASES) {
        throw refuse(node, `the file has more than ${MOST_ALIASES} aliases. Use fewer.`);
      }
    },
  });
  return targets;
}

/** Between braces a comma ends a value, so YAML reads `10,50` as 10 and a key called 50. */
function splitNumber(items: Pair[], index: number): string | undefined {
  const first = items[index]?.value;
  if (!isScalar(first) || !/\d$/.test(String(first.value))) return undefined;
  const parts = [String(first.value)];
  for (let next = items[index + 1]; next?.value === null; next = items[index + parts.length]) {
    if (!isScalar(next.key) || !/^\d[\d.]*$/.test(String(next.key.value))) break;
    parts.push(String(next.key.value));
  }
  return parts.length > 1 ? parts.join(',') : undefined;
}
