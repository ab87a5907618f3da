export const MASK = '[secret]';
const SECRET_HEADERS = new Set(['authorization', 'proxy-authorization', 'cookie', 'set-cookie']);
const SECRET_FIELD =
  /("(?:token|jwt|access_token|accessToken|client_secret)"\s*:\s*")(?:[^"\\]|\\.)+|(\bclient_secret=)[^&]+/g;
// Shorter secrets are masked only as whole words, or they would eat into ids and amounts.
const SHORTEST_DISTINCTIVE = 6;

/** Masks secrets in text that is about to be stored or shown. */
export class Redactor {
  private readonly pattern: RegExp | undefined;
  /** Nearly all text holds no secret, and one search tells that sooner than two replacements. */
  private readonly suspect: RegExp;

  constructor(private readonly secrets: string[]) {
    const spellings = secrets.flatMap((secret) => {
      const inJson = JSON.stringify(secret).slice(1, -1);
      const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
      return [secret, inJson, inJson.replaceAll('/', '\\/'), inForm, inForm.replaceAll('+', '%20')];
    });
    const alternatives = [...new Set(spellings)]
      .filter((spelling) => spelling !== '')
      .sort((left, right) => right.length - left.length)
      .map((spelling) => {
        const literal = spelling.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        return spelling.length >= SHORTEST_DISTINCTIVE ? literal : `(?<!\\w)${literal}(?!\\w)`;
      });
    if (alternatives.length > 0) this.pattern = new RegExp(alternatives.join('|'), 'g');
    this.suspect = new RegExp([SECRET_FIELD.source, ...alternatives].join('|'));
  }

  /** One that also masks the secrets of those `others` that find any of theirs in `text`. */
  widenedFor(text: string, others: Redactor[]): Redactor {
    const finders = others.filter(
      (one) => one !== this && one.pattern && text.search(one.pattern) >= 0,
    );
    if (finders.length === 0) return this;
    return new Redactor([this, ...finders].flatMap(({ secrets }) => secrets));
  }

  text(text: string): string {
    if (!this.suspect.test(text)) return text;
    const masked = text.replace(SECRET_FIELD, `$1$2${MASK}`);
    return this.pattern ? masked.replace(this.pattern, MASK) : masked;
  }

  headers(headers: Record<string, string>): Record<string, string> {
    const masked: Record<string, string> = {};
    for (const name of Object.keys(headers)) {
      masked[name] = SECRET_HEADERS.has(name.toLowerCase()) ? MASK : this.text(headers[name] ?? '');
    }
    return masked;
  }
}
