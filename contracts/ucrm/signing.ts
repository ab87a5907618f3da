import { settings } from '../../simulators/ucrm/settings.js';
import { sign } from '../../simulators/ucrm/signing.js';
import { timestampFor } from '../../src/core/faults/forge.js';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import { unlessForged } from '../common-states.js';
import type { Setting } from '../contract.js';
import { hexDigits, unixSeconds } from '../matchers.js';
import { withHeaders } from '../request-parts.js';

export const signedHeaders = { 'X-UCRM-Timestamp': unixSeconds, 'X-UCRM-Signature': hexDigits(64) };

export function signed(request: HttpRequest, setting: Setting): HttpRequest {
  const secret = unlessForged(setting, settings.of(setting.scope.sandbox).secret);
  const timestamp = timestampFor(undefined);
  const signature = sign(timestamp, request.body, secret);
  return withHeaders(request, { 'X-UCRM-Timestamp': timestamp, 'X-UCRM-Signature': signature });
}
