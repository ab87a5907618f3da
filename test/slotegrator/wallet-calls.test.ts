import { expect, test } from 'vitest';
import { walletSpec } from '../../simulators/slotegrator/specs.js';
import * as state from '../../simulators/slotegrator/state.js';
import { drain } from '../../src/core/sandbox/run-timers.js';
import { stubWallet } from '../support/stub-wallet.js';
import { openSlotegrator, sentIn } from './client.js';

const failing = '{"error_code":"INTERNAL_ERROR","error_description":"down"}';

/** Slotegrator, calling a wallet that always gives this reply. */
async function answering(reply, config = {}) {
  const { origin: walletOrigin } = await stubWallet(
    (_fields, response) => void response.end(reply),
  );
  return openSlotegrator({ walletOrigin, config });
}

test('each action works outside a scenario, and each reply fits the spec', async () => {
  const { act, journal } = await openSlotegrator();
  await act('launch');
  await act('balance');
  const bet = await act('bet', { amount: '10', type: 'tip' });
  const win = await act('win', { amount: '4' });
  const refund = await act('refund', { of: bet.id });
  await act('resend', { of: refund.id });
  expect(await act('rollback', { of: [win.id, refund.id] })).toMatchObject({ balance: '990.00' });
  await act('free-spin', { of: (await act('grant-free-spins')).id });

  const entries = await journal();
  for (const { response, findings } of entries) {
    expect(walletSpec.checkReply('callback', 200, JSON.parse(response!.body))).toBeUndefined();
    expect(findings).toEqual([]);
  }
  expect(sentIn(entries)[5]).toMatchObject({
    action: 'rollback',
    type: 'rollback',
    transaction_id: expect.stringMatching(/^[0-9a-f]{32}$/),
    'rollback_transactions[0][transaction_id]': win.id,
    'rollback_transactions[1][action]': 'refund',
    'rollback_transactions[1][amount]': '10.00',
    'rollback_transactions[1][type]': 'tip',
  });
});

test('what Slotegrator never sends is refused with the reason', async () => {
  const { act } = await openSlotegrator();
  const { id } = await act('bet', { amount: '10' });
  expect(() => act('rollback', { of: [id, id], amount: '4' })).toThrow(/that of one entry/);
  const rollback = await act('rollback', { of: id });
  await expect(act('rollback', { of: rollback.id })).rejects.toThrow('cannot be undone');
});

test('a failed bet is refunded and never resent, and the refund is tried 33 times', async () => {
  const { act, sandbox, journal } = await answering(failing);
  const { id } = await act('bet', { amount: '1' });
  await drain(sandbox.root);
  const [bet, ...refunds] = sentIn(await journal());
  expect(bet.action).toBe('bet');
  expect(refunds).toEqual(
    Array(33).fill({ ...refunds[0], action: 'refund', bet_transaction_id: id }),
  );
  const stored = await sandbox.root.transact((tx) => tx.records.list(state.transactions));
  expect(stored.map(({ status }) => status)).toEqual(['refused', 'stuck']);
});

test('a bet that is refused for funds is not refunded', async () => {
  const { act, sandbox, journal } = await openSlotegrator();
  expect(await act('bet', { amount: '1001' })).toMatchObject({ code: 'INSUFFICIENT_FUNDS' });
  await drain(sandbox.root);
  expect(await journal()).toHaveLength(1);
});

test('a resend keeps its date and counts its tries, for a merchant who opts in', async () => {
  const slotegrator = { sendDateTime: 'true', sendRetryCount: 'true' };
  const { act, sandbox, journal } = await answering(failing, { slotegrator });
  await act('win', { amount: '1' });
  await drain(sandbox.root);
  const sent = sentIn(await journal());
  expect(sent[0].transaction_datetime).toMatch(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{6}$/);
  expect(sent[0].casino_request_retry_count).toBe('0');
  expect(sent.at(-1)).toEqual({ ...sent[0], casino_request_retry_count: '32' });
});

test('a bet that is resent still counts no retries', async () => {
  const slotegrator = { sendRetryCount: 'true' };
  const { act, sandbox, journal } = await answering(failing, { slotegrator });
  await act('bet', { amount: '1', onFailure: 'resend' });
  await drain(sandbox.root);
  const counts = sentIn(await journal()).map((sent) => sent.casino_request_retry_count);
  expect(counts).toEqual(Array(33).fill('0'));
});

test("the refund of a failed bet carries the bet's type, game and campaign", async () => {
  const { act, sandbox, journal } = await answering(failing);
  const { id } = await act('grant-free-spins', { count: 3 });
  await act('free-spin');
  await act('bet', { amount: '1', type: 'tip', unknownGame: true });
  await drain(sandbox.root);
  const sent = sentIn(await journal());
  const [spin, tip] = sent.filter(({ action }) => action === 'bet');
  const refundOf = (bet) => sent.find((call) => call.bet_transaction_id === bet.transaction_id);
  expect(refundOf(spin)).toMatchObject({ type: 'freespin', freespin_id: id, quantity: '2' });
  expect(refundOf(tip)).toMatchObject({ type: 'tip', game_uuid: tip.game_uuid });
  expect(refundOf(tip)).not.toHaveProperty('freespin_id');
});

test('a rollback is resent until its list comes back', async () => {
  const { act } = await answering('{"balance":1,"transaction_id":"w","rollback_transactions":[]}');
  expect(await act('rollback', { amount: '1' })).toMatchObject({ outcome: 'failed' });
});

test.for([
  ['{"balance":12345678901234567.89}', '12345678901234567.89'],
  ['{"balance":98.50000000000001}', '98.50000000000001'],
  ['{"balance":1.0e-8,"error_code":null}', '0.00000001'],
  ['{"balance":-5}', '-5.00'],
])('%s is read digit for digit', async ([reply, balance]) => {
  const { act } = await answering(reply);
  expect(await act('balance')).toMatchObject({ outcome: 'accepted', balance });
});

test.for([
  ['{}', 'no balance or error_code'],
  ['{"balance":"1.00","transaction_id":"w"}', 'balance must be a number'],
  ['{"balance":1,"transaction_id":7}', 'transaction_id must be string'],
  ['{"balance":1}', 'transaction_id is required'],
  ['{"balance":1e400,"transaction_id":"w"}', 'more digits'],
  ['{"error_code":"NO_MONEY","error_description":""}', 'must be one of INSUFFICIENT_FUNDS'],
  ['<html>', 'HTML, not JSON'],
])('%s is a finding', async ([reply, message]) => {
  const { act, journal } = await answering(reply);
  expect(await act('win', { amount: '1' })).toMatchObject({ outcome: 'failed' });
  expect((await journal())[0]!.findings).toMatchObject([
    { rule: 'slotegrator/reply-valid', message: expect.stringContaining(message) },
  ]);
});
