import { createHash, createHmac } from 'node:crypto';
import { parseJson } from '../../src/core/index.js';

export interface Signed {
  timestamp: string;
  body: string;
  secret: string;
  apiKey: string;
  path: string;
}

interface Recipe {
  /** Follows "a signature that". */
  fault: string;
  sign: (signed: Signed) => string;
}

export const RIGHT_RECIPE =
  'The signature is the hex HMAC-SHA256, under `secret`, of the timestamp, a dot and the raw body, which is empty on a GET.';

function hmac(key: Buffer | string, text: string, encoding: 'hex' | 'base64' = 'hex'): string {
  return createHmac('sha256', key).update(text).digest(encoding);
}

const stringToSign = ({ timestamp, body }: Signed) => `${timestamp}.${body}`;

function over(fault: string, textOf: (signed: Signed) => string): Recipe {
  return { fault, sign: (signed) => hmac(signed.secret, textOf(signed)) };
}

function withEmptyBodyAs(text: string): Recipe {
  return over(
    `has \`${text}\` for the empty body of a GET`,
    ({ timestamp, body }) => `${timestamp}.${body || text}`,
  );
}

/** The ways in which integrations are known to get UCRM's signature wrong. */
export const wrongRecipes: Recipe[] = [
  over('covers the body alone, without the timestamp and the dot', ({ body }) => body),
  over('leaves out the dot after the timestamp', ({ timestamp, body }) => timestamp + body),
  over('has a colon in place of the dot', ({ timestamp, body }) => `${timestamp}:${body}`),
  over('has the body before the timestamp', ({ timestamp, body }) => `${body}.${timestamp}`),
  withEmptyBodyAs('{}'),
  withEmptyBodyAs('undefined'),
  withEmptyBodyAs('null'),
  withEmptyBodyAs('[]'),
  over(
    'covers the path in place of the body',
    ({ timestamp, body, path }) => `${timestamp}.${body || path}`,
  ),
  over(
    'covers the JSON written in another way than it is sent',
    ({ timestamp, body }) => `${timestamp}.${body && JSON.stringify(parseJson(body))}`,
  ),
  {
    fault: 'is in base64, not hex',
    sign: (signed) => hmac(signed.secret, stringToSign(signed), 'base64'),
  },
  {
    fault: 'starts with `sha256=`',
    sign: (signed) => `sha256=${hmac(signed.secret, stringToSign(signed))}`,
  },
  {
    fault: 'is keyed with `apiKey`, not `secret`',
    sign: (signed) => hmac(signed.apiKey, stringToSign(signed)),
  },
  {
    fault: 'has the key and the message swapped',
    sign: (signed) => hmac(stringToSign(signed), signed.secret),
  },
  {
    fault: 'is a plain SHA-256 of the string and the secret, not an HMAC',
    sign: (signed) =>
      createHash('sha256')
        .update(stringToSign(signed) + signed.secret)
        .digest('hex'),
  },
];
