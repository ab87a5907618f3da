import { expect, test } from 'vitest';
import { walletSpec } from '../../simulators/betmakers/specs.js';
import { advance } from '../../src/core/sandbox/run-timers.js';
import { openBetMakers, withApiKey } from './client.js';
import { refusal, stubOperator } from './stub-wallet.js';

const MINUTE_MS = 60_000;

async function setUp(answer?, section = {}) {
  const wallet = await stubOperator(answer);
  const { walletOrigin } = wallet;
  return { wallet, book: await openBetMakers({ ...withApiKey, ...section }, { walletOrigin }) };
}

test('the life of bets drives all six calls and every type, for cash and bonus, as the spec says', async () => {
  const { wallet, book } = await setUp();
  for (const bonus of [false, true]) {
    const { id: of } = await book.act('place', { amount: '10', accept: '8', odds: '2.5', bonus });
    await book.act('partial-refund', { of, amount: '2' });
    await book.act('adjust', { of, amount: '0.29' });
    await book.act('cash-out', { of, amount: '7' });
    await book.act('resettle', { of, type: 'deductbetwin' });
    await book.act('resettle', { of, result: 'lost' });
    await book.act('reject', { of: (await book.act('reserve', { amount: '1', bonus })).id });
  }
  const expected = (flag) => [
    `reserve 1000 ${flag}`,
    `confirm 800 ${flag}`,
    `credit betpartialrefund 200 ${flag}`,
    `credit adjustreversetransaction 29 ${flag}`,
    `credit cashout 700 ${flag}`,
    `debit deductbetwin 700 ${flag}`,
    `settleBet 1500 ${flag}`,
    'debit betwincancelled 1500 false',
    `settleBet 0 ${flag}`,
    `reserve 100 ${flag}`,
    `refundBet 100 ${flag}`,
  ];
  const seen = wallet.calls.map(({ route, body }) =>
    [route, body.transactionType ?? [], body.amount, body.bonusFlag].flat().join(' '),
  );
  expect(seen).toEqual([...expected(false), ...expected(true)]);
  expect(
    wallet.calls.flatMap(({ route, body }) => walletSpec.checkBody(route, body) ?? []),
  ).toEqual([]);
  expect(new Set(wallet.calls.map(({ body }) => body.transactionId)).size).toBe(22);
  expect(await book.findings()).toEqual([]);
});

test("a reserve forwards the token and metadata, and a multi's confirm describes each leg", async () => {
  const section = { tenantId: 't1', metadata: { brandName: 'acme' }, sharedTransactionId: true };
  const { wallet, book } = await setUp(undefined, section);
  const legs = [{ odds: '1.38' }, { odds: '2.05', kind: 'sport' }];
  const slip = { amount: '3.33', legs, metadata: { data: 'é' } };
  const { id } = await book.act('place', slip, { player: { token: 'opaque-secret' } });
  expect((await book.act('settle', { of: id })).amount).toBe('9.42');

  const [reserve, confirm, settle] = wallet.calls.map(({ body }) => body);
  expect(reserve.token).toBe('opaque-secret');
  expect(reserve.metadata).toEqual({
    userId: 'p_1',
    brandName: 'acme',
    brandUserId: 'p_1',
    data: 'é',
  });
  expect(confirm.betMetadata).toMatchObject({
    id,
    tenantId: 't1',
    userId: 'p_1',
    statusId: 7,
    amount: 333,
    fixedOdds: 2.829,
    legs: [
      { legType: 'Racing', marketId: null, selection: [{ fixedOdds: 1.38 }] },
      { legType: 'Sports', marketId: expect.any(String), selection: [{ fixedOdds: 2.05 }] },
    ],
  });
  expect(confirm.transactionId).toBe(reserve.transactionId);
  expect(settle.transactionId).not.toBe(reserve.transactionId);
  expect(JSON.stringify(await book.journal())).not.toMatch(/opaque-secret|the-api-key/);
});

test('an amount beyond a float goes out digit for digit', async () => {
  const { wallet, book } = await setUp();
  await book.act('reserve', { amount: '900719925474099.37' });
  expect(wallet.calls[0]!.raw).toContain('"amount":90071992547409937,');
});

test('a settlement that fails five times arrives at minutes 0, 5, 15, 35, 95 and 155, and is paid once', async () => {
  const book = await openBetMakers();
  const { id: of } = await book.act('place', { amount: '10' });
  await book.act('settle', { of }, { fault: { kind: 'lose-reply', times: 5 } });
  await advance(book.sandbox.root, 600 * MINUTE_MS);

  const tries = (await book.journal()).filter(({ operation }) => operation === 'settleBet');
  const minutes = tries.map(({ atMs }) => Math.round((atMs - tries[0]!.atMs) / MINUTE_MS));
  expect(minutes).toEqual([0, 5, 15, 35, 95, 155]);
  expect(new Set(tries.map(({ request }) => request!.body)).size).toBe(1);
  expect(await book.cash()).toBe('1010.00');
});

test('a settlement is given up after its sixth try, and nothing else is retried', async () => {
  const fails = ({ route }) => (['settleBet', 'credit'].includes(route) ? refusal(503) : undefined);
  const { wallet, book } = await setUp(fails);
  const { id: of } = await book.act('place', { amount: '10' });
  await book.act('adjust', { of, amount: '1' });
  await book.act('settle', { of });
  await advance(book.sandbox.root, 10_000 * MINUTE_MS);
  expect(wallet.routes().slice(2)).toEqual(['credit', ...Array<string>(6).fill('settleBet')]);
  expect(await book.act('inspect', { of })).toMatchObject({
    status: 'paid',
    callStatus: 'refused',
  });
  expect(await book.act('reverse', { of })).toMatchObject({ outcome: 'refused', sent: false });
});

test('a refund follows a failed confirm, but not a reserve whose reply is lost', async () => {
  const { wallet, book } = await setUp(({ route }) =>
    route === 'confirm' ? refusal(409) : undefined,
  );
  expect(await book.act('place', { amount: '5' })).toMatchObject({
    outcome: 'refused',
    status: 'failed',
  });
  const lost = await book.act('place', { amount: '7' }, { fault: 'lose-reply' });
  await advance(book.sandbox.root, 600 * MINUTE_MS);
  expect(wallet.routes()).toEqual(['reserve', 'confirm', 'refundBet', 'reserve']);
  expect(lost.reason).toContain('7.00 EUR stays held');
});

test('a placement whose reserve is overtaken is still confirmed', async () => {
  const { wallet, book } = await setUp();
  const { id: of } = await book.act('place', { amount: '5' }, { fault: 'reorder' });
  await advance(book.sandbox.root, 5 * MINUTE_MS);
  expect(wallet.routes()).toEqual(['reserve', 'confirm']);
  expect((await book.act('inspect', { of })).status).toBe('unresulted');
});

test('an order that the contract does not describe is sent only when it is forced', async () => {
  const { wallet, book } = await setUp();
  const { id: of } = await book.act('place', { amount: '5' });
  await book.act('settle', { of });
  expect((await book.act('refund', { of })).reason).toMatch(
    /^The bet is paid, and has to be pending/,
  );
  expect(wallet.routes()).not.toContain('refundBet');
  expect((await book.act('refund', { of, amount: '2', force: true })).sent).toBe(true);
  expect(wallet.calls.at(-1)).toMatchObject({ route: 'refundBet', body: { amount: 200 } });
});

test('a refusal under a 5xx status, in the shape of the contract, is a refusal', async () => {
  const { book } = await setUp(() => refusal(500, 'INSUFFICIENT_FUNDS'));
  expect((await book.act('place', { amount: '1' })).outcome).toBe('refused');
  expect(await book.findings()).toEqual([]);
});

test('bad input gets a plain error, and sends nothing', async () => {
  const { wallet, book } = await setUp();
  const attempt = async (...action: Parameters<typeof book.act>) => book.act(...action);
  await expect(attempt('settle', { of: 'nothing' })).rejects.toThrow(/is not a bet or a call/);
  await expect(attempt('place', { amount: '1', odds: '0.5' })).rejects.toThrow(
    /odds: "0.5" is not/,
  );
  await expect(attempt('place', { amount: '1' }, { player: { currency: 'JPY' } })).rejects.toThrow(
    /counts in cents/,
  );
  expect((await book.act('place', { amount: '1', accept: '2', betId: 'b' })).status).toBe(
    'rejected',
  );
  await expect(attempt('place', { amount: '1', betId: 'b' })).rejects.toThrow(/a bet b already/);
  expect(wallet.calls).toEqual([]);
});

test.each([
  ['HTML', () => [502, '<html>Bad gateway</html>'], 'reply-valid'],
  ['broken JSON', () => [200, '{"success":'], 'reply-valid'],
  ['a redirect', () => [302, ''], 'reply-valid'],
  ['success as text', () => [200, { success: 'true' }], 'reply-valid'],
  ['success under an error status', () => [400, { success: true }], 'reply-valid'],
  ['a reset', (_call, response) => [0, response.destroy()], 'reply-valid'],
  ['silence', () => [0], 'reply-in-time'],
])('%s from the wallet is a finding, and fails the bet', async (name, answer, rule) => {
  const { book } = await setUp(answer, name === 'silence' ? { deadlineMs: 50 } : {});
  expect((await book.act('place', { amount: '1' })).status).toBe('failed');
  expect(await book.findings()).toEqual([`betmakers/${rule}`]);
});
