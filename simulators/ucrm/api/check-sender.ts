import {
  sameText,
  type ApiReply,
  type ApiRequest,
  type Check,
  type Sandbox,
} from '../../../src/core/index.js';
import { TIMESTAMP_ADVICE, timestampProblem } from '../../common/timestamp-problem.js';
import { blame } from '../judging/causes.js';
import { rules } from '../rules.js';
import { settings } from '../settings.js';
import { sign } from '../signing.js';
import { RIGHT_RECIPE, wrongRecipes } from '../wrong-recipes.js';
import { failure } from './replies.js';

const WINDOW_SECONDS = 300;

/** Whether a webhook came to the adapter's slug, rightly signed. If not, it gives UCRM's refusal too. */
export function checkSender(
  request: ApiRequest,
  sandbox: Sandbox,
): { check: Check; refusal?: ApiReply } {
  const { slug = '' } = request.pathParams;
  const isKnown = slug === settings.of(sandbox).adapterSlug;
  const check = isKnown
    ? checkSignature(request, sandbox)
    : blame(rules.webhookValid, `No adapter has the slug "${slug}".`, {
        kind: 'slug',
        title: 'Webhooks go to the wrong slug',
        advice: "Put the sandbox's ucrm.adapterSlug in the webhook's path.",
      });
  return {
    check,
    refusal: check.problem === undefined ? undefined : failure(isKnown ? 401 : 404, check.problem),
  };
}

function checkSignature({ headers, body, rawBodies }: ApiRequest, sandbox: Sandbox): Check {
  const { secret, apiKey } = settings.of(sandbox);
  const { 'x-ucrm-timestamp': timestamp = '', 'x-ucrm-signature': signature = '' } = headers;
  const untimely = timestampProblem('X-UCRM-Timestamp', timestamp, WINDOW_SECONDS);
  if (untimely) {
    const title = 'Webhooks are not signed for the present time';
    return blame(rules.webhookSigned, untimely, {
      kind: 'timestamp',
      title,
      advice: TIMESTAMP_ADVICE,
    });
  }
  const given = signature.replace(/^v1=/, '');
  const isSigned = (bytes: Buffer) => sameText(given.toLowerCase(), sign(timestamp, bytes, secret));
  if (rawBodies.some(isSigned)) return { rule: rules.webhookSigned };

  const signed = { timestamp, body: body.toString(), secret, apiKey, path: '' };
  const recipe = signature && wrongRecipes.find((one) => sameText(given, one.sign(signed)));
  return {
    rule: rules.webhookSigned,
    problem: `X-UCRM-Signature ${signature ? 'does not match the request' : 'is missing'}.`,
    detail: `the string to sign is ${timestamp}.${signed.body}`,
    advice: recipe ? `The wallet's signature ${recipe.fault}. ${RIGHT_RECIPE}` : undefined,
  };
}
