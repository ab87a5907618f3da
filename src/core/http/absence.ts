import type { JournalEntry } from '../journal/journal-entry.js';
import { CONNECTION_BROKE, NO_CONNECTION, type HttpResponse } from './exchange.js';
import { isObject, parseJson } from './parse-json.js';

// How NestJS and Fastify tell of an unknown route, in JSON.
const NO_SUCH_ROUTE = /"(Cannot [A-Z]+ |Route [A-Z]+:)\//;

/** Takes the place of a rule's advice where the wallet's own code gave no answer to judge. */
export const absenceAdvice = {
  'wallet-down':
    'Is the wallet running, and is its URL right? If it was running, its log should say why it stopped.',
  'no-answer': 'Is the wallet still running? Its log should say whether it crashed or hung.',
  'no-route':
    "Is `walletUrl` right, and does the wallet serve this route? If this was a refusal, send it in the provider's form.",
};

/** Each is the `kind` of the findings on such an exchange. */
export type Absence = keyof typeof absenceAdvice;

/** A 404 or 405 that is in no provider's form. */
export function isMissingRoute({ status, body }: HttpResponse): boolean {
  return (status === 404 || status === 405) && (isPage(body) || NO_SUCH_ROUTE.test(body));
}

/** What a proxy says when nothing answers behind it. */
export function isGatewayPage({ status, body }: HttpResponse): boolean {
  return status >= 502 && status <= 504 && isPage(body);
}

export function absenceOf({
  request,
  response,
  failure,
}: Pick<JournalEntry, 'request' | 'response' | 'failure'>): Absence | undefined {
  if (failure?.startsWith(NO_CONNECTION)) return 'wallet-down';
  if (failure?.startsWith(CONNECTION_BROKE)) return 'no-answer';
  if (!response) return undefined;
  if (isGatewayPage(response)) return 'no-answer';
  // A query for something unknown may rightly get a bare 404.
  return request?.method !== 'GET' && isMissingRoute(response) ? 'no-route' : undefined;
}

function isPage(body: string): boolean {
  return !isObject(parseJson(body));
}
