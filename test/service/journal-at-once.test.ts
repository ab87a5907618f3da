import { expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseSettings } from '../../src/core/sandbox/settings.js';
import { startHeldWallet } from './held-wallet.js';
import { eventually, p1, stagingConfig, startSimulator } from './staging.js';

const at = '/sandboxes/default';
const refusal = { status: 'RC_INSUFFICIENT_FUNDS', balance: '1.00' };

async function setUp() {
  const wallet = await startHeldWallet();
  const config = stagingConfig(wallet.origin, { softbet: { deadlineMs: 60_000 } }, ['softbet']);
  const { get, post, put } = await startSimulator({ sandbox: parseSettings(providers, config) });
  await put(`${at}/clock`, { frozen: true });
  const bet = post(`${at}/actions/softbet.bet`, { player: p1, params: { amount: 1 } });
  (await wallet.nextCall())();
  await bet;
  const win = (faults?) =>
    post(`${at}/actions/softbet.win`, { player: p1, params: { amount: 1 }, faults });
  const list = async (what) => (await get(`${at}/${what}`)).items;
  return { wallet, win, list };
}

test('a call is journaled and judged while another for its player hangs', async () => {
  const { wallet, win, list } = await setUp();
  const hanging = win();
  const answerFirst = await wallet.nextCall();
  const second = win();
  (await wallet.nextCall())(refusal);

  expect((await second).calls).toMatchObject([{ status: 200, finding: expect.any(String) }]);
  const findings = await list('findings');
  expect(findings).not.toEqual([]);
  answerFirst();
  await hanging;
  expect(await list('journal?operation=win')).toHaveLength(2);
  expect(await list('findings')).toEqual(findings);
});

test('copies that overlap are journaled as each is answered, and judged together', async () => {
  const { wallet, win, list } = await setUp();
  const action = win([{ kind: 'duplicate', atOnce: true }]);
  const [answerOne, answerOther] = [await wallet.nextCall(), await wallet.nextCall()];
  answerOne(refusal);
  await eventually(async () =>
    expect(await list('journal?operation=win')).toMatchObject([{ findings: [] }]),
  );
  answerOther();
  await action;
  const notes = await list('journal?direction=note');
  expect(notes).toMatchObject([{ playerId: p1.id, findings: [{ level: 'must' }] }]);
  expect(await list('journal?operation=win')).toHaveLength(2);
});
