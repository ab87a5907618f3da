import { expect, test } from 'vitest';
import { softbet } from '../../simulators/softbet/index.js';
import * as state from '../../simulators/softbet/state.js';
import { freePlay } from '../../src/core/provider/play.js';
import { withRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

const providers = ['softbet'];
const scenario = (steps: string) => `provider: softbet\nsteps:\n${steps}`;
const sent = ({ journal }) =>
  journal.filter((entry) => entry.direction === 'outbound' && !entry.housekeeping);
const transactions = (rig) =>
  rig.sandbox.root.transact((tx) => tx.records.list(state.transactions));

test('a bet whose reply is lost is refunded under a new id that names it', () =>
  withRig({ providers }, async (rig) => {
    const result = await rig.play(
      scenario('- { bet: { amount: 10 }, fault: lose-reply, expect: failed }'),
    );
    const [bet, refund] = sent(result).map(({ request }) =>
      Object.fromEntries(new URLSearchParams(request.body)),
    );
    expect(refund).toMatchObject({
      action: 'refund',
      amount: '10.00',
      parent_transaction_id: bet.transaction_id,
    });
    expect(refund.transaction_id).not.toBe(bet.transaction_id);
    expect(result.status).toBe('passed');
  }));

test('a win is resent on the back-off, signed afresh, until its 33rd try leaves it stuck', () =>
  withRig({ providers, config: { softbet: { resendAfterMs: [1000, 60_000] } } }, async (rig) => {
    const result = await rig.play(
      scenario('- { win: { amount: 5 }, fault: { kind: lose-reply, times: 99 } }'),
    );
    const tries = sent(result);
    expect(tries).toHaveLength(33);
    expect(tries.slice(0, 4).map(({ atMs }) => atMs - tries[0].atMs)).toEqual([
      0, 1000, 61_000, 121_000,
    ]);
    expect(new Set(tries.map(({ request }) => request.body)).size).toBe(1);
    expect(new Set(tries.map(({ request }) => request.headers['X-Sign'])).size).toBe(33);
    expect(await transactions(rig)).toMatchObject([{ status: 'stuck', tries: 33 }]);
  }));

test('a refused zero bet is let through on a balance call, and the wallet still fails', () =>
  withRig({ providers, defect: 'zero-refused' }, async (rig) => {
    const result = await rig.play(scenario('- bet: { amount: 0 }'));
    expect(sent(result).map(({ operation }) => operation)).toEqual(['bet', 'balance']);
    expect(await transactions(rig)).toMatchObject([{ status: 'accepted', balance: '100.00' }]);
    expect(result).toMatchObject({
      status: 'failed',
      findings: [{ rule: 'softbet/zero-amount-accepted' }],
    });
  }));

test('an unknown code is a refusal in a scenario; on staging it is RC_ERROR_UNKNOWN, and fails the bet', async () => {
  const wallet = await stubWallet(({ action }) =>
    action === 'bet'
      ? { status: 'NOPE' }
      : { status: 'RC_OK', balance: '100.00', transaction_id: 'w' },
  );
  await withRig({ providers, hooks: false, walletOrigin: wallet.origin }, async (rig) => {
    const result = await rig.play(scenario('- bet: { amount: 1 }'));
    expect(result.findings.map(({ rule }) => rule)).toEqual([
      'softbet/reply-valid',
      'softbet/valid-call-accepted',
    ]);
    const bet = softbet.actions.find(({ name }) => name === 'bet')!;
    const play = freePlay(rig.sandbox.root, { id: 'p_1', currency: 'EUR' });
    await bet.run(bet.params.parse({ amount: '1' }), play);
    expect(await transactions(rig)).toMatchObject([
      { status: 'refused', code: 'NOPE' },
      { status: 'failed', code: 'RC_ERROR_UNKNOWN' },
      { status: 'accepted', call: { action: 'refund' } },
    ]);
  });
});

test('a reordered call goes out after the next one', () =>
  withRig({ providers }, async (rig) => {
    const result = await rig.play(
      scenario('- { bet: { amount: 1 }, fault: reorder }\n- balance\n- win: { amount: 1 }'),
    );
    expect(sent(result).map(({ operation }) => operation)).toEqual(['balance', 'bet', 'win']);
  }));
