import {
  WRONG_RECIPE,
  type Exchange,
  type HttpRequest,
  type Sandbox,
} from '../../src/core/index.js';
import { settings } from './settings.js';
import { sign } from './signing.js';
import { RIGHT_RECIPE, wrongRecipes } from './wrong-recipes.js';

/** Why an adapter refuses a rightly signed query, and the HTTP status with which it does. */
export interface RefusedQuery {
  httpStatus: number;
  cause: { kind: string; title: string; advice: string };
}

/** What the latest ping of each sandbox has found. */
export const refusedQueries = new WeakMap<Sandbox, RefusedQuery | undefined>();

/** Sends a refused query again under each wrong signature that is known, to see which the wallet takes. */
export async function findRecipe(
  sandbox: Sandbox,
  { request, response }: Exchange,
  put: (request: HttpRequest) => Promise<Exchange>,
): Promise<RefusedQuery | undefined> {
  const httpStatus = response?.status ?? 0;
  if (![400, 401, 403, 422].includes(httpStatus)) return undefined;
  const { secret, apiKey, adapterToken } = settings.of(sandbox);
  const now = request.headers['X-UCRM-Timestamp'] ?? '';
  const signed = { timestamp: now, body: '', secret, apiKey, path: new URL(request.url).pathname };
  const [right, inMs] = [sign(now, '', secret), `${now}000`];
  const tries: [fault: string, signature: string, timestamp?: string][] = [
    ...wrongRecipes.map((one): [string, string] => [one.fault, one.sign(signed)]),
    ['has its timestamp in milliseconds', sign(inMs, '', secret), inMs],
    ['starts with `v1=`, which UCRM need not send', `v1=${right}`],
    ['is in capitals', right.toUpperCase()],
  ];
  for (const [fault, signature, timestamp = now] of tries) {
    const signing = { 'X-UCRM-Timestamp': timestamp, 'X-UCRM-Signature': signature };
    const answer = await put({ ...request, headers: { ...request.headers, ...signing } });
    if (!answer.response) break;
    if (![200, 404].includes(answer.response.status)) continue;
    const title = "UCRM's signature is checked by the wrong recipe";
    const advice = `The wallet takes a signature that ${fault}. ${RIGHT_RECIPE}`;
    return { httpStatus, cause: { kind: `${WRONG_RECIPE}recipe`, title, advice } };
  }
  // Nothing shows that a 400 or a 422 is about the signature.
  if (![401, 403].includes(httpStatus)) return undefined;
  const token =
    adapterToken === undefined
      ? 'Does the adapter want a Bearer token, which `adapterToken` sets?'
      : 'And the same `adapterToken`?';
  const advice = `The string that was signed is "${now}.". ${RIGHT_RECIPE} Do both sides have the same \`secret\`? ${token}`;
  const title = "UCRM's signature is refused";
  return { httpStatus, cause: { kind: `${WRONG_RECIPE}unknown`, title, advice } };
}
