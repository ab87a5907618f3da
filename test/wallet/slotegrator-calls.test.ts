import { expect, test } from 'vitest';
import { signSlotegrator } from '../../src/wallet/slotegrator/sign-slotegrator.js';
import vectors from '../fixtures/signing-vectors.json' with { type: 'json' };
import { openWallet, settings } from './wallet-client.js';

const { headers, cases } = vectors.slotegrator;
const slotegrator = { merchantId: 'merchant-1', merchantKey: vectors.secret };

test.for(cases)('the wallet signs "$name" as PHP does', ({ body, sign }) => {
  const fields = Object.fromEntries(new URLSearchParams(body));
  expect(signSlotegrator({ ...fields, ...headers }, vectors.secret)).toBe(sign);
});

async function openPlayer(cash) {
  const wallet = await openWallet({ settings: { ...settings, slotegrator } });
  const player = await wallet.newPlayer(cash);
  async function call(own) {
    const fields = { player_id: player.id, currency: 'EUR', ...own };
    const fresh = { ...headers, 'X-Timestamp': String(Math.floor(Date.now() / 1000)) };
    const response = await fetch(`${wallet.url}/slotegrator`, {
      method: 'POST',
      headers: { ...fresh, 'X-Sign': signSlotegrator({ ...fields, ...fresh }, vectors.secret) },
      body: new URLSearchParams(fields),
    });
    return response.text();
  }
  return { player, call };
}

test('both casino dialects move the same money', async () => {
  const { player, call } = await openPlayer('100');
  await player.bet('10', 'same-id');
  await call({ action: 'bet', amount: '5', transaction_id: 'same-id' });
  expect(await player.cash()).toBe('85.00');
});

test('a balance that no float can hold is written digit for digit', async () => {
  const { call } = await openPlayer('12345678901234567.89');
  expect(await call({ action: 'balance' })).toBe('{"balance":12345678901234567.89}');
});

test('a rollback with no list is refused', async () => {
  const { call } = await openPlayer('100');
  expect(JSON.parse(await call({ action: 'rollback', transaction_id: 'r' }))).toMatchObject({
    error_code: 'INTERNAL_ERROR',
  });
});
