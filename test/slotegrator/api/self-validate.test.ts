import { expect, test } from 'vitest';
import { freePort } from '../../support/free-port.js';
import { openSlotegrator, sentIn } from '../client.js';

async function validate(setup = {}, before?) {
  const staging = await openSlotegrator(setup);
  await staging.launch();
  await before?.(staging);
  const { success, log } = (await staging.call('selfValidate')).body;
  const lines = (kind) => log.filter((line) => line.startsWith(kind));
  return { ...staging, success, log, lines, cash: (await staging.act('balance')).balance };
}

test('a correct wallet passes all thirteen steps, in order, and keeps its balance', async () => {
  const { success, log, lines, cash, journal } = await validate();
  expect([...lines('failed'), ...lines('warning'), ...lines('skipped')]).toEqual([]);
  expect({ success, cash }).toEqual({ success: true, cash: '1000.00' });
  expect(log.filter((line) => /^\d+\./.test(line))).toHaveLength(13);

  const played = sentIn((await journal()).filter(({ housekeeping }) => !housekeeping));
  expect(played.map(({ action, amount = '' }) => `${action} ${amount}`.trim()).join(', ')).toBe(
    [
      'balance, balance',
      'bet 0.00, win 1.00, win 1.00, refund 1.00',
      'win 0.00, bet 0.00, refund 0.00',
      'bet 1.00, bet 1.00, refund 1.00, refund 1.00',
      'bet 1.00, refund 1.00',
      'bet 1.00, win 0.50, win 0.00, win 0.30, win 0.30, win 0.20',
      'bet 0.00, win 0.00',
      'refund 0.00, bet 0.00',
      'bet 1002.00, refund 1002.00',
      'win 1.00',
      'bet 1001.00, win 10.00',
      'bet 1.00, win 2.50, rollback',
      'bet 1.00, win 1.00, bet 1.00, bet 1.00, win 1.00, bet 1.00, win 1.00, win 1.00',
      'bet 1.00, bet 1.00, win 1.00, win 1.00',
      // The test's own.
      'balance',
    ].join(', '),
  );
});

test.for([
  ['replay-applied', 'win-idempotent'],
  ['double-reversal', 'single-reversal'],
  ['refund-tied-to-round', 'refund-in-any-round'],
  ['round-required', 'optional-fields-not-needed'],
  ['unknown-player-accepted', 'unknown-player-refused'],
  ['phantom-refund', 'unknown-reversal-moves-nothing'],
  ['fails-open', 'signature-verified'],
  ['last-cent-refused', 'valid-call-accepted'],
  ['rollback-first-only', 'reversal-applied'],
  ['rigid-round', 'round-shapes-accepted'],
])('%s fails it, and the log names %s', async ([defect, rule]) => {
  const { success, lines, cash } = await validate({ defect });
  expect(lines('failed').join('\n')).toContain(`(slotegrator/${rule})`);
  expect({ success, cash }).toEqual({ success: false, cash: '1000.00' });
});

test.for([{ variation: 'stake-limit' }, { config: { maxStake: '50' } }])(
  'under %j the bet of the whole balance is skipped, and the rest is played',
  async (setup) => {
    const { success, log, lines, cash } = await validate(setup);
    expect(lines('skipped').at(-1)).toContain('limit');
    expect(log.at(-2)).toMatch(/^ok: the win/);
    expect({ success, cash }).toEqual({ success: true, cash: '1000.00' });
  },
);

test('a player with no money is lent some for the time of it', async () => {
  const { success, cash } = await validate({}, ({ act }) => act('bet', { amount: '1000' }));
  expect({ success, cash }).toEqual({ success: true, cash: '0.00' });
});

test('a wallet that is down, or does not know the player, fails with the reason', async () => {
  const { call, launch } = await openSlotegrator();
  await launch({ player_id: 'nobody' });
  expect((await call('selfValidate')).body).toMatchObject({
    success: false,
    log: [
      'Reading the balance',
      expect.stringContaining('unknown-player'),
      'failed: The balance could not be read.',
    ],
  });
  const down = await validate({ walletOrigin: `http://127.0.0.1:${await freePort()}` });
  expect(down.success).toBe(false);
  expect(down.lines('failed')[0]).toContain('no connection could be made');
});

test('of two validations at once for one player, one is turned away', async () => {
  const { call, launch } = await openSlotegrator();
  await launch();
  const replies = await Promise.all([call('selfValidate'), call('selfValidate')]);
  expect(replies.map(({ body }) => body.success ?? body.status).sort()).toEqual([409, true]);
});

test('it is an action too', async () => {
  const { act } = await openSlotegrator();
  expect(await act('self-validate')).toMatchObject({ success: true });
});
