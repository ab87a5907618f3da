interface MatchingRule {
  combine: 'AND' | 'OR';
  matchers: object[];
}

/** An example value, and what else may stand in its place. */
export class Matcher {
  readonly rule: MatchingRule;

  constructor(
    readonly example: unknown,
    matchers: object[],
    combine: MatchingRule['combine'] = 'AND',
  ) {
    this.rule = { combine, matchers };
  }
}

/** Any value of the same type. It holds for all that is inside, too. */
export const like = (example: unknown) => new Matcher(example, [{ match: 'type' }]);

/** A list of one or more such items. */
export const eachLike = (item: unknown) => new Matcher([item], [{ match: 'type', min: 1 }]);

/** A value of any type whose text fits. */
export const spelt = (example: string | number, pattern: RegExp) =>
  new Matcher(example, [{ match: 'regex', regex: pattern.source }]);

/** A value of the same type whose text fits. Pact's own regex takes a number for a string. */
export const matching = (example: string | number, pattern: RegExp) =>
  new Matcher(example, [{ match: 'type' }, { match: 'regex', regex: pattern.source }]);

export const oneOf = (example: string, words: string[]) =>
  matching(example, new RegExp(`^(${words.join('|')})$`));

export const statusLike = (example: number, ...classes: ('success' | 'clientError')[]) =>
  new Matcher(
    example,
    classes.map((status) => ({ match: 'statusCode', status })),
    'OR',
  );

export const someText = (example: string) => matching(example, /^.+$/);

export const someUrl = matching('http://127.0.0.1:4010/play/default/4be1c7d2', /^https?:.+$/);

export const unixSeconds = spelt('1780000000', /^\d+$/);

export const hexDigits = (count: number) =>
  spelt('0123456789abcdef'.repeat(4).slice(0, count), new RegExp(`^[0-9a-f]{${count}}$`));

/** Parts a value into its plain example and the rules, by Pact's paths, that loosen it. */
export function unfold(value: unknown) {
  const rules: Record<string, MatchingRule> = {};
  const plain = (node: unknown, at: string): unknown => {
    if (node instanceof Matcher) {
      rules[at] = node.rule;
      if (!Array.isArray(node.example)) return plain(node.example, at);
      return node.example.map((item) => plain(item, `${at}[*]`));
    }
    if (Array.isArray(node)) return node.map((item, index) => plain(item, `${at}[${index}]`));
    if (typeof node !== 'object' || node === null) return node;
    return Object.fromEntries(
      Object.entries(node).map(([key, item]) => [key, plain(item, `${at}.${key}`)]),
    );
  };
  return { example: plain(value, '$'), rules };
}
