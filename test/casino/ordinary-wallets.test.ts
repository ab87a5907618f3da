import { describe, expect, test } from 'vitest';
import { amountOf, formatAmount } from '../../src/core/money/amount.js';
import { findingsOf, playSuite, withRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

/** One account with no hooks, which refuses the stakes that `refuses` picks with a vague code. */
async function account(provider, opening, currency = 'EUR', refuses?, largestWin?) {
  let held = amountOf(opening);
  const { origin } = await stubWallet((call) => {
    const amount = amountOf(call.amount ?? call['rollback_transactions[0][amount]'] ?? '0');
    const refusal = (status, error_code) =>
      provider === 'softbet' ? { status } : { error_code, error_description: 'No.' };
    if (call.action === 'bet' && amount > 0n) {
      if (refuses?.(amount)) return refusal('RC_INVALID_AMOUNT', 'INTERNAL_ERROR');
      if (amount > held) return refusal('RC_INSUFFICIENT_FUNDS', 'INSUFFICIENT_FUNDS');
    }
    if (call.action === 'win' && largestWin && amount > amountOf(largestWin)) {
      return refusal('RC_INVALID_AMOUNT', 'INTERNAL_ERROR');
    }
    // Here only wins are rolled back, and only refused bets refunded.
    held += { win: amount, bet: -amount, rollback: -amount }[call.action] ?? 0n;
    const balance = formatAmount(held, currency);
    const { transaction_id } = call;
    if (provider === 'softbet') return { status: 'RC_OK', balance, transaction_id };
    const rollback_transactions = [call['rollback_transactions[0][transaction_id]'] ?? ''];
    return { balance: Number(balance), transaction_id, rollback_transactions };
  });
  const config = { players: [{ id: 'p', currency }] };
  const setup = { providers: [provider], hooks: false, walletOrigin: origin, config };
  const play = (steps) =>
    withRig(setup, (rig) =>
      rig.play(`{ provider: ${provider}, player: { currency: ${currency} }, steps: [${steps}] }`),
    );
  return { setup, play, balance: () => formatAmount(held, currency) };
}

const offStep = (step) => (stake) => stake % amountOf(step) !== 0n;
const below = (least) => (stake) => stake < amountOf(least);

describe.each(['softbet', 'slotegrator'])('%s', (provider) => {
  test.for([
    ['a minimum', 'EUR', '0.07', below('0.20')],
    ['a minimum of many subunits', 'BTC', '0.00000002', below('0.0001')],
    ['a maximum', 'EUR', '60.00', (stake) => stake > amountOf('50')],
    ['a step of 0.10', 'EUR', '0.29', offStep('0.10')],
    ['a step of 0.25', 'EUR', '0.30', offStep('0.25')],
    ['a step of 100', 'JPY', '45', offStep('100')],
    [
      'a maximum among steps',
      'EUR',
      '60.00',
      (stake) => stake > amountOf('50') || offStep('0.10')(stake),
    ],
  ])('%s with no code of its own skips the scenario', async ([, currency, stake, refuses]) => {
    const wallet = await account(provider, '100', currency, refuses);
    const { status, reason } = await wallet.play(`bet: { amount: ${stake} }`);
    expect(reason).toBe(`A bet of ${stake} ${currency} is outside the wallet's limits.`);
    expect(status).toBe('skipped');
    expect(Number(wallet.balance())).toBe(100);
  });

  test.for([
    ['too few decimals', 'KWD', '0.001', offStep('0.01')],
    ['no decimals', 'EUR', '0.29', offStep('1')],
    ['a float', 'EUR', '0.29', (stake) => !Number.isInteger(+formatAmount(stake, 'EUR') * 100)],
    [
      'one step missing',
      'EUR',
      '0.30',
      (stake) => stake === amountOf('0.30') || offStep('0.10')(stake),
    ],
    ['no stake at all', 'EUR', '0.29', () => true],
  ])('a check with %s is not taken for a limit', async ([, currency, stake, refuses]) => {
    const wallet = await account(provider, '100', currency, refuses);
    const { findings } = await wallet.play(`bet: { amount: ${stake} }`);
    expect(findings.map(({ rule }) => rule)).toContain(`${provider}/valid-call-accepted`);
  });

  test('a win smaller than the minimum stake is taken off again', async () => {
    const wallet = await account(provider, '100.00', 'EUR', below('0.20'));
    const { status } = await wallet.play('bet: { amount: 1.00 }, win: { amount: 1.07 }');
    expect([status, wallet.balance()]).toEqual(['passed', '100.00']);
  });

  test('a win between two steps of the stake is taken off again', async () => {
    const wallet = await account(provider, '100.00', 'EUR', offStep('0.10'));
    const { status } = await wallet.play('bet: { amount: 1.00 }, win: { amount: 13.37 }');
    expect([status, wallet.balance()]).toEqual(['passed', '100.00']);
  });

  test('a round limit on wins with no code of its own skips the scenario', async () => {
    const wallet = await account(provider, '100.00', 'EUR', undefined, '500');
    expect(await wallet.play('win: { amount: 500.01 }')).toMatchObject({
      status: 'skipped',
      reason: "A win of 500.01 EUR is outside the wallet's limits.",
      findings: [],
    });
    expect(wallet.balance()).toBe('100.00');
  });

  test('any other ceiling on wins is said to be a limit or a bug, until maxWin states it', async () => {
    const wallet = await account(provider, '100.00', 'EUR', undefined, '327.67');
    const steps = 'win: { amount: 500.01 }';
    const { findings } = await wallet.play(steps);
    expect(findings[0]!.advice).toMatch(
      /takes a win of 320.00 EUR and not one of 330.00 EUR.*maxWin.*or a bug/,
    );
    Object.assign(wallet.setup.config, { maxWin: '327.67' });
    expect(await wallet.play(steps)).toMatchObject({ status: 'skipped', findings: [] });
  });

  test.for(['0.00', '-5.25'])(
    'an account at %s is funded for raw amounts, and put back',
    async (opening) => {
      const wallet = await account(provider, opening);
      const report = await playSuite(wallet.setup, [`${provider}/trailing-zeros`]);
      expect(findingsOf(report)).toEqual([]);
      expect([report.summary.passed, wallet.balance()]).toEqual([1, opening]);
    },
  );
});
