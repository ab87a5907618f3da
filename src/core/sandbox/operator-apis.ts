import { z } from 'zod';
import { inUrl } from '../input/escape-value.js';
import { headerName, headerText, httpUrl, text } from '../input/fields.js';

const name = z.string().regex(/^[\w-]+$/);

const operatorApi = z.strictObject({
  url: httpUrl.describe('What the paths of `http` steps are added to.'),
  headers: z
    .record(headerName, headerText)
    .optional()
    .describe('Sent with each call, and never shown.'),
  secrets: z.record(name, text).optional().describe('What `${secret.NAME}` stands for in a call.'),
});

export type OperatorApi = z.output<typeof operatorApi>;

export const operatorApis = z
  .record(name, operatorApi)
  .optional()
  .describe("The operator's own APIs by name, for `http` steps.");

export function secretsOfApis(apis: Record<string, OperatorApi> = {}): string[] {
  return Object.values(apis).flatMap(({ headers = {}, secrets = {} }) => [
    // A reply may quote a token without its scheme.
    ...Object.values(headers).flatMap((value) => [value, value.replace(/^(bearer|basic) +/i, '')]),
    ...Object.values(secrets).flatMap((value) => [value, inUrl(value)]),
  ]);
}
