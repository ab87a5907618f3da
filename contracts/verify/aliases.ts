import { parse, stringify } from 'lossless-json';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import { parseJson } from '../../src/core/http/parse-json.js';

/** The live values that a pact's examples stand for. Only whole values are ever replaced. */
export class Aliases {
  private readonly live = new Map<string, string>();
  private readonly examples = new Map<string, string>();

  set(example: string, live: string): void {
    if (example !== live) this.live.set(example, live);
  }

  /** For an id that replies may quote, and that is too long to be mistaken for anything else. */
  setBothWays(example: string, live: string): void {
    this.set(example, live);
    if (example !== live) this.examples.set(live, example);
  }

  of(example: string): string {
    return this.live.get(example) ?? example;
  }

  toLive(request: HttpRequest): HttpRequest {
    const isForm = request.headers['content-type']?.includes('form-urlencoded');
    const body = isForm ? this.inUrlText(request.body) : inJson(request.body, this.live);
    return { ...request, url: this.inUrlText(request.url), body };
  }

  toExamples(replyBody: string): string {
    return inJson(replyBody, this.examples);
  }

  /** Replaces path segments, and the values of a query or a form. */
  private inUrlText(text: string): string {
    return text.replace(/(?<=[/=])[^/?&=]+/g, (encoded) => {
      const live = this.live.get(new URLSearchParams(`value=${encoded}`).get('value') ?? '');
      return live === undefined ? encoded : encodeURIComponent(Buffer.from(live).toString());
    });
  }
}

/** Text in which nothing is replaced keeps its very bytes. */
function inJson(text: string, replacements: Map<string, string>): string {
  const replaced = new Set<string>();
  const replace = (_key: string, value: unknown) => {
    if (typeof value !== 'string' || !replacements.has(value)) return value;
    replaced.add(value);
    return replacements.get(value);
  };
  const json = parseJson(text, (source) => parse(source, replace));
  return (replaced.size > 0 ? stringify(json) : undefined) ?? text;
}
