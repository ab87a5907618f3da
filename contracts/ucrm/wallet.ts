import { setTimeout as sleep } from 'node:timers/promises';
import { USUAL_LIFE_MS } from '../../simulators/ucrm/build-calls.js';
import { settings } from '../../simulators/ucrm/settings.js';
import type { WalletSchemas } from '../../simulators/ucrm/specs.js';
import { SkipScenario } from '../../src/core/errors.js';
import { isObject, parseJson } from '../../src/core/http/parse-json.js';
import { playerBlocked, playerOf, playerWithCash, wrongCredentials } from '../common-states.js';
import { defineState, type Contract, type Example } from '../contract.js';
import { examples, ids } from '../examples.js';
import { oneOf, someText, statusLike } from '../matchers.js';
import { withHeaders } from '../request-parts.js';
import { exampleGrant, recordGrant } from './record-grant.js';
import { signed, signedHeaders as headers } from './signing.js';

const BASE = '/ucrm';
const POLL_MS = 100;
const { bonusId, tenantId } = examples;

const post = (route: string, json: object): Example => ({
  method: 'POST',
  path: `${BASE}/v1/bonuses/${route}`,
  headers,
  json,
});
const query = (id: string): Example => ({
  method: 'GET',
  path: `${BASE}/v1/bonuses/${id}`,
  headers,
});
const grant = post('grant', exampleGrant);
const cancellation: WalletSchemas['Cancellation'] = {
  grant_id: ids.grant,
  tenant_id: tenantId,
  platform_bonus_id: bonusId,
  reason: 'fraud_review',
};
// An error may be flat or wrapped, and no matcher allows both.
const refused = { status: statusLike(400, 'clientError') };

const player = playerWithCash(async (setting) => {
  const { scope, aliases } = setting;
  aliases.set(tenantId, settings.of(scope.sandbox).tenantId);
  aliases.set(examples.expiry, new Date(Date.now() + USUAL_LIFE_MS).toISOString());
  await recordGrant(scope, aliases.of(ids.grant), playerOf(setting).id, 'pending');
});

const hasBonus = defineState(
  'the player has an active bonus',
  { grantId: ids.grant, bonusId },
  async (_params, { scope, aliases, arrange }) => {
    const granted = parseJson((await arrange(grant)).body);
    if (!isObject(granted) || typeof granted.platform_bonus_id !== 'string') {
      throw new Error('The grant was answered with no platform_bonus_id.');
    }
    aliases.set(bonusId, granted.platform_bonus_id);
    if (granted.status !== 'pending') return;

    // While a bonus is pending, an adapter may say anything of it.
    const untilMs = Date.now() + settings.of(scope.sandbox).webhookWaitMs;
    while (Date.now() < untilMs) {
      await sleep(POLL_MS);
      const shown = parseJson((await arrange(query(bonusId)).catch(() => undefined))?.body ?? '');
      if (isObject(shown) && shown.status !== 'pending') return;
    }
    throw new SkipScenario('The bonus was not credited within ucrm.webhookWaitMs.');
  },
);

export const ucrmWallet: Contract = {
  name: 'ucrm',
  interactions: [
    {
      description: 'a grant',
      rule: 'ucrm/grant-accepted',
      given: [player],
      request: grant,
      reply: {
        status: 201,
        json: {
          platform_bonus_id: someText(bonusId),
          status: oneOf('credited', ['credited', 'pending']),
        },
      },
    },
    {
      description: 'a repeated grant',
      rule: 'ucrm/duplicate-grant-refused',
      given: [player, hasBonus],
      request: grant,
      reply: { status: 409 },
    },
    {
      description: 'a grant to a blocked player',
      rule: 'ucrm/blocked-player-refused',
      given: [player, playerBlocked],
      request: grant,
      reply: refused,
    },
    {
      description: 'a grant with a wrong signature',
      rule: 'ucrm/signature-verified',
      given: [player, wrongCredentials],
      request: grant,
      reply: { status: statusLike(401, 'clientError') },
    },
    {
      description: 'a status query',
      rule: 'ucrm/status-answered',
      given: [player, hasBonus],
      request: query(bonusId),
      reply: { status: 200, json: { status: 'active' } },
    },
    {
      description: 'a status query for an unknown bonus',
      rule: 'ucrm/unknown-bonus-not-found',
      request: query(ids.unknownBonus),
      reply: { status: 404 },
    },
    {
      description: 'a cancellation',
      rule: 'ucrm/cancel-accepted',
      given: [player, hasBonus],
      request: post('cancel', cancellation),
      reply: { status: 200, json: { ok: true } },
    },
  ],
  send(request, setting) {
    const { walletUrl, adapterToken } = settings.of(setting.scope.sandbox);
    const url = new URL(walletUrl);
    url.pathname = url.pathname.replace(/\/$/, '') + request.url.slice(BASE.length);
    const token: Record<string, string> =
      adapterToken === undefined ? {} : { Authorization: `Bearer ${adapterToken}` };
    return setting.put({ ...withHeaders(signed(request, setting), token), url: url.href });
  },
  excuse: ({ status, body }) =>
    status < 500 && body.includes('TEMPLATE_NOT_SUPPORTED')
      ? 'The wallet does not offer no_deposit bonuses.'
      : undefined,
};
