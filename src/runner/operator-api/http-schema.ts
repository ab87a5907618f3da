import { z } from 'zod';
import { editParams } from '../../core/edits/edits.js';
import { anyText, duration, fromText, signedDecimal, text } from '../../core/input/fields.js';

const LONGEST_TIMEOUT_MS = 60_000;
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const BODIES = ['json', 'form', 'rawBody'] as const;

const method = fromText((typed) =>
  METHODS.includes(typed.toUpperCase())
    ? { value: typed.toUpperCase() }
    : { problem: `"${typed}" is not one of ${METHODS.join(', ')}` },
);

const url = fromText((typed) => {
  if (!/^(\/|https?:\/\/)/i.test(typed) || !URL.canParse(typed, 'http://localhost')) {
    return { problem: 'is not a URL. Write a whole one, or a path that starts with /' };
  }
  // A parser would resolve it, so that a value of `..` would lead to another route.
  return /[/\\](\.|%2e){1,2}([/\\]|$)/i.test(typed.replace(/[?#].*/s, ''))
    ? { problem: 'has . or .. as a part of its path. Write the path that is meant' }
    : { value: typed };
});

/** A call to the operator's own API. */
export const httpSchema = z
  .strictObject({
    method: method.optional().describe('By default GET or, with a body, POST.'),
    url: url.describe('A whole URL, or a path under the URL of `api`.'),
    api: text.optional().describe("One of the config's `apis`, or `hooks`."),
    headers: editParams.headers,
    json: z.unknown().optional().describe('A body to send as JSON.'),
    form: z.record(z.string(), anyText).optional().describe('A body to send as a form.'),
    rawBody: editParams.rawBody,
    timeout: duration
      .refine((ms) => ms > 0 && ms <= LONGEST_TIMEOUT_MS, 'has to be from 1ms to 1m')
      .prefault('10s'),
  })
  .refine(
    (request) => BODIES.filter((key) => request[key] !== undefined).length < 2,
    'has more than one of `json`, `form` and `rawBody`. Keep one',
  );

export type HttpCall = z.output<typeof httpSchema>;

/** What happens to a player's money outside the providers. */
export const movesSchema = z
  .union([
    z.strictObject({ cash: signedDecimal.optional(), bonus: signedDecimal.optional() }),
    z.literal('any'),
  ])
  .describe('What the step adds to the balances, or `any` to have the auditor read them afresh.');

export type Moves = z.output<typeof movesSchema>;
