import { createHmac, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { softbet } from '../../simulators/softbet/index.js';
import { settings } from '../../simulators/softbet/settings.js';
import { packagePath } from '../../src/core/package-path.js';
import { advance } from '../../src/core/sandbox/run-timers.js';
import { openProvider } from '../support/open-provider.js';

export const spec = parse(readFileSync(packagePath('openapi/softbet-api.yaml'), 'utf8'));

export const GAME = '0b6e2e38d76c4a40bf6ab7235f92c5e7';
export const MINUTE_MS = 60_000;
export const DAY_MS = 1440 * MINUTE_MS;
export const launch = { game_uuid: GAME, player_id: 'p_1', player_name: 'One', currency: 'EUR' };
export const spins = { ...launch, freespins_count: 2, freespin_bet: '0.20' };
export const vouchers = {
  player_id: 'p_1',
  currency: 'EUR',
  voucher_count: 2,
  voucher_amount: '5.00',
};

// It strips what the spec does not list, so a comparison shows any undocumented field.
const ajv = new Ajv2020({ strict: false, removeAdditional: 'all' });
formats.default(ajv);
ajv.addSchema(spec, 'spec');

function expectToMatchSpec(method, path, status, body) {
  const template = Object.keys(spec.paths).find((one) =>
    new RegExp(`^${one.replace(/\{\w+\}/g, '[^/]*')}$`).test(path),
  );
  const reply =
    status === 200
      ? `paths/${encodeURIComponent(template!.replaceAll('/', '~1'))}/${method.toLowerCase()}/responses/200`
      : 'components/responses/Error';
  const validate = ajv.getSchema(`spec#/${reply}/content/application~1json/schema`)!;
  const stripped = structuredClone(body);
  expect(validate(stripped) === true ? null : validate.errors).toBeNull();
  if (status === 200) expect(stripped).toEqual(body);
}

/** The guide's way of escaping, written apart from the simulator's. */
function formEscape(text) {
  return new URLSearchParams({ '': text })
    .toString()
    .slice(1)
    .replaceAll('*', '%2A')
    .replaceAll('%7E', '~');
}

export interface CallOptions {
  key?: { apiKey: string; secret: string };
  /** Replace the usual ones, and are signed. `undefined` leaves one out. */
  headers?: Record<string, string | undefined>;
  json?: boolean;
  /** Sent in place of the fields. */
  body?: string;
  escape?: (text: string) => string;
}

/** SoftBet, the reference wallet, and an operator's client that checks each reply against the spec. */
export async function openSoftBet(section = {}, setup = {}) {
  const config = { softbet: { rateLimit: 0, ...section } };
  const rig = await openProvider(softbet, { config, ...setup });
  const ownKey = settings.of(rig.sandbox);

  async function call(method, route, fields = {}, options: CallOptions = {}) {
    const { key = ownKey, escape = formEscape } = options;
    const { 'X-Sign': _unsigned, ...signed } = {
      'X-API-Key': key.apiKey,
      'X-Timestamp': String(Math.floor(Date.now() / 1000)),
      'X-Nonce': randomBytes(8).toString('hex'),
      'X-Sign': undefined,
      ...options.headers,
    };
    const canonical = Object.entries({ ...fields, ...signed })
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map((pair) => pair.map((part) => escape(part)).join('='))
      .join('&');
    const headers = Object.entries<string | undefined>({
      ...signed,
      'X-Sign': createHmac('sha1', key.secret).update(canonical).digest('hex'),
      'Content-Type': `application/${options.json ? 'json' : 'x-www-form-urlencoded'}`,
      ...options.headers,
    }).filter((pair): pair is [string, string] => pair[1] !== undefined);
    const form = new URLSearchParams(fields).toString();
    const path = `/api/v1/${route}`;
    const response = await fetch(`${rig.url}${path}${method === 'GET' ? `?${form}` : ''}`, {
      method,
      headers,
      body:
        method === 'GET' ? null : (options.body ?? (options.json ? JSON.stringify(fields) : form)),
    });
    const body = JSON.parse(await response.text());
    expectToMatchSpec(method, path, response.status, body);
    const outcome = body.ok ? 'ok' : `${response.status} ${body.error.code}`;
    return { ...body, outcome, canonical, headers: response.headers };
  }

  return {
    ...rig,
    key: ownKey,
    call,
    get: (route, fields = {}, options: CallOptions = {}) => call('GET', route, fields, options),
    post: (route, fields = {}, options: CallOptions = {}) => call('POST', route, fields, options),
    advance: (byMs) => advance(rig.sandbox.root, byMs),
  };
}
