import { expect } from 'vitest';
import { slotegrator } from '../../simulators/slotegrator/index.js';
import { settings } from '../../simulators/slotegrator/settings.js';
import { apiSpec } from '../../simulators/slotegrator/specs.js';
import { signSlotegrator } from '../../src/wallet/slotegrator/sign-slotegrator.js';
import { openProvider } from '../support/open-provider.js';

export const game_uuid = '954eb970119c67043bd42b6a8d7c9b6534a352e4';

/** The operations that have been answered with success. */
export const succeeded = new Set<string>();

/** Calls Slotegrator's API as an operator does, and holds every reply to the spec. */
export function merchant(url, { merchantId, merchantKey }) {
  return async (operationId, fields = {}, overrides = {}, json?: string) => {
    const { method, path } = apiSpec.operations.get(operationId)!;
    const { 'X-Sign': signature, ...signed }: Record<string, string> = {
      'X-Merchant-Id': merchantId,
      'X-Timestamp': String(Math.floor(Date.now() / 1000)),
      'X-Nonce': 'nonce',
      ...overrides,
    };
    const form = new URLSearchParams(fields);
    const response = await fetch(method === 'GET' ? `${url}${path}?${form}` : url + path, {
      method,
      headers: {
        ...signed,
        ...(json && { 'Content-Type': 'application/json' }),
        'X-Sign': signature ?? signSlotegrator({ ...fields, ...signed }, merchantKey),
      },
      body: method === 'GET' ? undefined : (json ?? form),
    });
    const body = JSON.parse(await response.text());
    expect(apiSpec.checkReply(operationId, response.status, body)).toBeUndefined();
    if (response.ok) succeeded.add(operationId);
    return { status: response.status, headers: response.headers, body };
  };
}

/** Slotegrator and the reference wallet, with nothing of a scenario about them. */
export async function openSlotegrator(setup = {}) {
  const rig = await openProvider(slotegrator, setup);
  const call = merchant(rig.url, settings.of(rig.sandbox));
  return {
    ...rig,
    call,
    launch: (fields = {}) =>
      call('launchGame', {
        game_uuid,
        player_id: 'p_1',
        player_name: 'Zoë ~ *',
        currency: 'EUR',
        session_id: 'session-1',
        ...fields,
      }),
  };
}

/** The fields of each call in a journal that reached the wallet. */
export function sentIn(journal) {
  return journal
    .filter(({ direction, request }) => direction === 'outbound' && request)
    .map(({ request }) => Object.fromEntries(new URLSearchParams(request.body)));
}
