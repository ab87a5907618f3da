import { fromText } from '../input/fields.js';

const ANY_PORT = /:\*$/;

/** An entry of the allow-list: an origin, whose port may be `*`. */
export const originPattern = fromText((typed) => {
  const written = typed.replace(/\/$/, '');
  const origin = written.replace(ANY_PORT, '');
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (!url || !/^https?:\/\/[^*]+$/.test(url.origin) || url.href !== `${url.origin}/`) {
    return {
      problem: 'is not an origin. Write one such as https://wallet.test or http://127.0.0.1:*',
    };
  }
  return { value: ANY_PORT.test(written) ? anyPortOf(url) : url.origin };
});

export function matchesOrigin(patterns: string[], url: URL): boolean {
  return patterns.includes(url.origin) || patterns.includes(anyPortOf(url));
}

function anyPortOf({ protocol, hostname }: URL): string {
  return `${protocol}//${hostname}:*`;
}
