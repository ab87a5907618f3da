import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { testWith } from '../support/needs.js';
import { freshPostgres } from '../support/postgres.js';
import { atOnce } from './wallet-client.js';
import { openAdapter, openInbox } from '../ucrm/wallet-adapter.js';

const patience = { timeout: 10_000 };

async function open(cash = '100', more = {}) {
  const inbox = await openInbox();
  const wallet = await openAdapter(inbox, {}, more);
  return { inbox, wallet, player: await wallet.newPlayer(cash) };
}

function taken(inbox) {
  return inbox.received
    .filter((each) => each.status === 200 && each.event)
    .map((each) => each.event);
}

test('a bonus and its winnings become cash when it is wagered, with a webhook for each step', async () => {
  const { inbox, wallet, player } = await open('0');
  const bonus = await wallet.grant(player);
  await player.bet('10', 'b1', { round_id: 'r1' });
  await player.win('25', 'w1', { round_id: 'r1' });
  expect(await player.balances()).toEqual({ cash: '0.00', bonus: '25.00' });
  await player.bet('10');
  expect(await player.balances()).toEqual({ cash: '15.00', bonus: '0.00' });
  expect(await bonus.state()).toMatchObject({
    status: 'completed',
    total_wagered_subunit: 2000,
    total_won_from_bonus_subunit: 2500,
  });
  await expect
    .poll(() => taken(inbox), patience)
    .toEqual(['bonus.credited', 'bonus.wagered', 'bonus.wagered', 'bonus.completed']);
});

test('the basis and the game’s contribution set how much must be staked', async () => {
  const { wallet, player } = await open('100', { contributions: { slots: 50 } });
  const bonus = await wallet.grant(player, {
    wagering: { multiplier: 1, basis: 'bonus_plus_deposit' },
    config: { deposit_amount: 500 },
  });
  await player.bet('29.98');
  expect(await bonus.state()).toMatchObject({ status: 'active', wagering_progress_subunit: 1499 });
  await player.bet('0.02');
  expect(await bonus.state()).toMatchObject({ status: 'completed', total_wagered_subunit: 3000 });
});

test('a reversal takes back the wagering of a bet and the bonus money of a win', async () => {
  const { wallet, player } = await open('0');
  const bonus = await wallet.grant(player);
  await player.bet('4', 'b1', { round_id: 'r1' });
  await player.win('8', 'w1', { round_id: 'r1' });
  await player.rollback('8', 'w1');
  await player.refund('1', 'b1');
  expect(await player.balances()).toEqual({ cash: '0.00', bonus: '7.00' });
  expect(await bonus.state()).toMatchObject({
    wagering_progress_subunit: 300,
    total_wagered_subunit: 300,
    total_won_from_bonus_subunit: 0,
  });
});

test('a bet at the maximum counts, and one above it forfeits the bonus', async () => {
  const { wallet, player } = await open();
  const wagering = { multiplier: 30, basis: 'bonus', max_bet_subunit: 500 };
  const bonus = await wallet.grant(player, { wagering });
  await player.bet('5');
  expect((await bonus.state()).status).toBe('active');
  expect((await player.bet('5.01')).balance).toBe('89.99');
  expect((await bonus.state()).status).toBe('forfeited');
});

test('the end of one bonus leaves the money of another', async () => {
  const { wallet, player } = await open('0');
  const [older, newer] = [await wallet.grant(player), await wallet.grant(player)];
  await player.bet('3');
  await older.cancel();
  expect(await player.balances()).toEqual({ cash: '0.00', bonus: '10.00' });
  await newer.cancel();
  expect(await player.balances()).toEqual({ cash: '0.00', bonus: '0.00' });
});

test('a bonus expires with nobody asking', async () => {
  const { inbox, wallet, player } = await open();
  await wallet.grant(player, { expires_at: new Date(Date.now() + 50).toISOString() });
  await expect.poll(() => taken(inbox), patience).toEqual(['bonus.credited', 'bonus.expired']);
  expect((await player.balances()).bonus).toBe('0.00');
});

test('a deposit is booked and reported once', async () => {
  const { inbox, wallet, player } = await open();
  const deposit = { amount: '12.50', paymentId: 'pay-1' };
  await atOnce(3, () => wallet.hook('POST', `/players/${player.id}/deposit`, deposit));
  expect(await player.cash()).toBe('112.50');
  await expect
    .poll(() => inbox.received.flatMap((each) => each.events), patience)
    .toMatchObject([{ event: 'deposit_confirmed', properties: { amount: 1250, currency: 'EUR' } }]);
});

test('what UCRM refused is sent after a restart, under the same ids', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'wagersim-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const db = join(folder, 'wallet.db');
  const inbox = await openInbox();
  const idsOf = (status) => {
    const tries = inbox.received.filter((each) => each.status === status);
    return [
      ...new Set(tries.map((each) => each.event_id ?? each.headers['idempotency-key'])),
    ].sort();
  };

  inbox.status = 503;
  const first = await openAdapter(inbox, { db });
  const player = await first.newPlayer();
  await first.grant(player);
  await player.bet('1');
  await expect.poll(() => idsOf(503), patience).toHaveLength(3);
  await first.close();

  inbox.status = 200;
  await openAdapter(inbox, { db });
  await expect.poll(() => idsOf(200), patience).toEqual(idsOf(503));
});

testWith('PostgreSQL')(
  'two wallets on PostgreSQL grant, count and report each thing once',
  async () => {
    const [db, inbox] = [await freshPostgres(), await openInbox()];
    const wallets = [await openAdapter(inbox, { db }), await openAdapter(inbox, { db })];
    const player = await wallets[0]!.newPlayer();

    const grants = await atOnce(6, (index) => wallets[index % 2]!.grant(player, {}, 'g1'));
    expect(grants.map((grant) => grant.http).sort()).toEqual([201, 409, 409, 409, 409, 409]);
    await atOnce(20, (index) => wallets[index % 2]!.player(player.id).bet('1'));

    expect(await player.balances()).toEqual({ cash: '90.00', bonus: '0.00' });
    await expect
      .poll(() => taken(inbox).sort(), patience)
      .toEqual(['bonus.completed', 'bonus.credited', ...Array(20).fill('bonus.wagered')]);
    await expect
      .poll(() => inbox.received.flatMap((each) => each.events ?? []), patience)
      .toHaveLength(20);
  },
);
