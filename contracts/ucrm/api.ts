import { settings } from '../../simulators/ucrm/settings.js';
import type { ApiSchemas } from '../../simulators/ucrm/specs.js';
import { unlessForged, wrongCredentials } from '../common-states.js';
import { defineState, type ApiContract, type Example } from '../contract.js';
import { examples, ids } from '../examples.js';
import { like, someText, spelt } from '../matchers.js';
import { withHeaders } from '../request-parts.js';
import { recordGrant } from './record-grant.js';
import { signed, signedHeaders } from './signing.js';

const { playerId, currency, bonusId, time } = examples;
const [grantId, eventId] = [ids.grant, '7b9d2e64-1a3c-4f58-8c07-2d6e5f4a3b19'];
const SLUG = /^\/v1\/adapters\/[^/]+/;

const report = (path: string, json: object): Example => ({
  method: 'POST',
  path,
  json,
  headers: { Authorization: spelt('Bearer ucrm_pk_test_AAAA_secret', /^Bearer .+$/) },
});
const webhook = (changes: Partial<ApiSchemas['BonusEvent']> = {}): Example => ({
  method: 'POST',
  path: '/v1/adapters/acme-staging/webhooks/bonus-events',
  headers: signedHeaders,
  json: {
    event: 'bonus.credited',
    event_id: eventId,
    ts: time,
    grant_id: grantId,
    platform_bonus_id: bonusId,
    data: { credited_amount_subunit: 1000, currency },
    ...changes,
  },
});
const kycSubmitted: Example = {
  method: 'POST',
  path: '/v1/adapters/acme-staging/webhooks/kyc-events',
  headers: signedHeaders,
  json: {
    event: 'kyc.submitted',
    event_id: eventId,
    ts: time,
    player_external_id: playerId,
    level: 1,
  },
};
const identification = report('/v1/players/identify', {
  external_id: playerId,
  traits: { email: 'player@casino.test' },
});
const identified = (matched_by: ApiSchemas['IdentityMatch']['matched_by']) => ({
  status: 200,
  json: {
    data: {
      player_id: someText('5d2b8f14-3e6a-4c97-8b10-7a9c1e4f6d23'),
      matched_by,
      is_new: matched_by === 'created',
      merged_anonymous_ids: [],
    },
  },
});
const failure = (status: number, code: ApiSchemas['Error']['error']['code']) => ({
  status,
  json: { error: { code, message: like('Why it was refused.') } },
});
const receipt = (more: Omit<ApiSchemas['BonusEventReceipt'], 'received'>) => ({
  status: 200,
  json: { received: true, ...more },
});

const about = { external_id: playerId, timestamp: time };
const properties = { amount: 2500, currency, transaction_id: 'd-1001' };
const deposit = { event: 'deposit_confirmed', ...about, properties };
const fractional = { ...deposit, properties: { ...properties, amount: 25.5 } };
const ingestionId = someText('3c1f7a52-8d0e-4b6a-9f21-5e7d4c3b2a10');

const grantIs = (status: 'pending' | 'active' | 'cancelled') =>
  defineState(`a grant is ${status}`, { grantId, playerId }, (params, { scope }) =>
    recordGrant(scope, params.grantId, params.playerId, status),
  );
const [pending, active, cancelled] = [grantIs('pending'), grantIs('active'), grantIs('cancelled')];
const credited = defineState(
  'bonus.credited has been received',
  { grantId, bonusId, eventId },
  ({ grantId: grant_id, bonusId: platform_bonus_id, eventId: event_id }, { arrange }) =>
    arrange(webhook({ grant_id, platform_bonus_id, event_id })),
);

const known = defineState('a player is known', { playerId }, (params, { arrange }) =>
  arrange(report('/v1/players/identify', { external_id: params.playerId })),
);

export const ucrmApi: ApiContract = {
  name: 'ucrm',
  basePath: '/v1',
  states: [wrongCredentials, pending, active, cancelled, credited, known],
  interactions: [
    {
      description: 'an event',
      request: report('/v1/events', deposit),
      reply: {
        status: 202,
        json: { data: { ingestion_id: ingestionId, received_at: someText(time) } },
      },
    },
    {
      description: 'an event whose amount is no integer',
      request: report('/v1/events', fractional),
      reply: failure(422, 'VALIDATION_ERROR'),
    },
    {
      description: 'an event with a wrong key',
      given: [wrongCredentials],
      request: report('/v1/events', deposit),
      reply: failure(401, 'FORBIDDEN'),
    },
    {
      description: 'a batch with one invalid event',
      request: report('/v1/events/batch', { events: [{ event: 'login', ...about }, fractional] }),
      reply: {
        status: 202,
        json: {
          data: {
            ingested: [
              { ingestion_id: ingestionId, ok: true },
              { ingestion_id: null, ok: false, error: 'EVENT_INVALID' },
            ],
          },
        },
      },
    },
    {
      description: 'an event with a null, and a day for its end',
      request: report('/v1/events', {
        event: 'self_exclusion_set',
        ...about,
        properties: { until: '2030-01-31', reason: null },
      }),
      reply: { status: 202, json: { data: { ingestion_id: ingestionId } } },
    },
    {
      description: 'identifying a new player',
      request: identification,
      reply: identified('created'),
    },
    {
      description: 'identifying a known player',
      given: [known],
      request: identification,
      reply: identified('external_id'),
    },
    {
      description: 'kyc.submitted',
      given: [known],
      request: kycSubmitted,
      reply: { status: 200, json: { received: true, applied: true, new_status: 'pending' } },
    },
    {
      description: 'bonus.credited',
      given: [pending],
      request: webhook(),
      reply: receipt({ applied: true, new_status: 'active' }),
    },
    {
      description: 'bonus.completed',
      given: [active],
      request: webhook({ event: 'bonus.completed', data: { total_wagered_subunit: 30_000 } }),
      reply: receipt({ applied: true, new_status: 'completed' }),
    },
    {
      description: 'a repeated webhook',
      given: [pending, credited],
      request: webhook(),
      reply: receipt({ applied: false, new_status: 'active', replay: true }),
    },
    {
      description: 'a webhook after the bonus has ended',
      given: [cancelled],
      request: webhook(),
      reply: receipt({ applied: false, new_status: 'cancelled' }),
    },
    {
      description: 'a webhook about an unknown grant',
      request: webhook(),
      reply: failure(404, 'NOT_FOUND'),
    },
    {
      description: 'a webhook with a wrong signature',
      given: [pending, wrongCredentials],
      request: webhook(),
      reply: failure(401, 'FORBIDDEN'),
    },
  ],
  send(request, setting) {
    const { apiKey, adapterSlug } = settings.of(setting.scope.sandbox);
    if (!SLUG.test(request.url)) {
      const Authorization = `Bearer ${unlessForged(setting, apiKey)}`;
      return setting.put(withHeaders(request, { Authorization }));
    }
    const url = request.url.replace(SLUG, `/v1/adapters/${encodeURIComponent(adapterSlug)}`);
    return setting.put({ ...signed(request, setting), url });
  },
};
