import { isAlias, isMap, isNode, isScalar, isSeq, visit } from 'yaml';
import type { Alias, Document, Node, Pair, YAMLMap } from 'yaml';
import { isObject } from '../http/parse-json.js';
import { whyNotAnAmount } from './fields.js';
import { DEEPEST_NESTING, TOO_DEEP, type ComplainAt } from './read-yaml.js';

const MOST_ALIASES = 100;
const MOST_VALUES = 200_000;
const MERGE_KEY = '<<';

/** A document as strings, nulls, lists and objects, with aliases and merge keys expanded. */
export function plainValue(document: Document, complain: ComplainAt): unknown {
  const refuse = (node: unknown, problem: string) =>
    complain(isNode(node) ? (node.range?.[0] ?? 0) : 0, problem);
  const targets = aliasTargets(document, refuse);
  let values = 0;

  const expand = (node: unknown, depth: number): unknown => {
    if (isAlias(node)) return expand(targets.get(node), depth);
    if (depth > DEEPEST_NESTING) throw refuse(node, TOO_DEEP);
    if (++values > MOST_VALUES) {
      throw refuse(
        node,
        `with its aliases expanded, the file has over ${MOST_VALUES} values. Use fewer.`,
      );
    }
    if (isSeq(node)) return node.items.map((item) => expand(item, depth + 1));
    if (isMap(node)) return expandMap(node, depth + 1);
    if (!isScalar(node)) return null;
    const text = String(node.value);
    return node.type === 'PLAIN' && /^(null|Null|NULL|~)$/.test(text) ? null : text;
  };

  const expandMap = ({ items }: YAMLMap, depth: number) => {
    const own = new Map<string, unknown>();
    for (const [index, { key, value }] of items.entries()) {
      if (!isScalar(key)) throw refuse(key, 'a key must be a single word. Check the brackets.');
      const split = splitNumber(items, index);
      if (split !== undefined) throw refuse(value, `${whyNotAnAmount(split)}.`);
      const name = String(key.value);
      if (name === '__proto__') throw refuse(key, '__proto__ cannot be a key. Rename it.');
      if (own.has(name)) throw refuse(key, `${name} is given twice. Remove one.`);
      own.set(name, expand(value, depth));
    }
    const merged = own.has(MERGE_KEY) ? [own.get(MERGE_KEY)].flat() : [];
    if (!merged.every(isObject)) {
      throw refuse(
        items[[...own.keys()].indexOf(MERGE_KEY)]?.key,
        '<< merges keys and values only.',
      );
    }
    own.delete(MERGE_KEY);
    return Object.fromEntries([...merged.reverse().flatMap((one) => Object.entries(one)), ...own]);
  };

  return expand(document.contents, 0);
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
