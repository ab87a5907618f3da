import { randomBytes } from 'node:crypto';
import { parsePhpForm } from '../../simulators/slotegrator/php-form.js';
import { settings } from '../../simulators/slotegrator/settings.js';
import { canonicalString, sign } from '../../simulators/slotegrator/signing.js';
import { timestampFor } from '../../src/core/faults/forge.js';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import { unlessForged } from '../common-states.js';
import type { Setting } from '../contract.js';
import { hexDigits, spelt, unixSeconds } from '../matchers.js';
import { paramsOf, withHeaders } from '../request-parts.js';

export const signedHeaders = {
  'X-Merchant-Id': spelt('merchant-1', /^.+$/),
  'X-Timestamp': unixSeconds,
  'X-Nonce': spelt('0123456789abcdef', /^.+$/),
  'X-Sign': hexDigits(40),
};

export function signed(request: HttpRequest, setting: Setting): HttpRequest {
  const { merchantId, merchantKey } = settings.of(setting.scope.sandbox);
  const covered = {
    'X-Merchant-Id': merchantId,
    'X-Timestamp': timestampFor(undefined),
    'X-Nonce': randomBytes(16).toString('hex'),
  };
  // Only a form has parameters: a JSON body is either empty or refused.
  const params = request.body.trimStart().startsWith('{') ? '' : paramsOf(request);
  const canonical = canonicalString(parsePhpForm(params), covered);
  const signature = sign(canonical, unlessForged(setting, merchantKey));
  return withHeaders(request, { ...covered, 'X-Sign': signature });
}
