import { execFile } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startWagersim } from '../../src/api/index.js';
import { packagePath } from '../../src/core/package-path.js';
import { configFor } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

async function start(options = {}) {
  const sim = await startWagersim(options);
  onTestFinished(sim.close);
  return sim;
}

/** Simulators that reach another instance's reference wallet as a stranger's, with no hooks. */
async function withoutHooks() {
  const { softbet } = (await start()).config;
  return start({ config: { softbet, players: [{ id: 'p_1', currency: 'EUR' }] } });
}

const refundTwice = async ({ softbet }) => {
  const bet = await softbet.bet({ amount: '10.00' });
  await softbet.refund({ of: bet.id }, { fault: 'duplicate' });
};

test('instances run at once, and each judges its own wallet', async () => {
  const sims = await Promise.all([start(), start({ defect: 'refund-replay-applied' })]);
  const [sound, broken] = await Promise.all(sims.map((sim) => sim.play(refundTwice)));
  expect(sound).toMatchObject({ status: 'passed', findings: [] });
  expect(broken!.status).toBe('failed');
  expect(broken!.findings[0]!.rule).toBe('softbet/refund-idempotent');
  const reports = await Promise.all(sims.map((sim) => sim.run('softbet/duplicate-refund')));
  expect(reports.map(({ summary }) => summary.failed)).toEqual([0, 1]);
});

test('a lost win is resent when the clock says so, and the journal shows both tries', async () => {
  const sim = await start();
  const script = async ({ softbet, faults, clock, journal, player }) => {
    const before = await clock.now();
    await faults.inject({ fault: 'drop-request', operation: 'win' });
    expect(await softbet.win({ amount: 5 })).toMatchObject({ outcome: 'failed' });
    expect(await player.balances()).toEqual({ cash: '700', bonus: '0' });
    await clock.advance('1h');
    expect((await clock.now()) - before).toBe(3_600_000);
    expect((await player.balances()).cash).toBe('705');
    const wins = (await journal()).filter(({ operation }) => operation === 'win');
    expect(wins.map(({ tryNumber }) => tryNumber)).toEqual([1, 2]);
  };
  const result = await sim.play(script, { player: { currency: 'jpy', cash: 700 } });
  expect(result.status).toBe('passed');
});

test('a player whom the hook has blocked is refused', async () => {
  const sim = await start();
  const result = await sim.play(async ({ softbet, player }) => {
    await player.hook('block');
    expect((await softbet.bet({ amount: 1 })).outcome).toBe('refused');
  });
  expect(result.checked).toContain('softbet/locked-player-refused');
});

test('plays take turns with an existing player, whose balance is put back even after an error', async () => {
  const sim = await withoutHooks();
  const { softbet } = sim.player({ id: 'p_1' });
  const { balance } = await softbet.balance();
  const failing = sim.play(async (play) => {
    await play.softbet.bet({ amount: 7 });
    throw new Error('An assertion failed.');
  });
  const results = Promise.all([sim.play(refundTwice), sim.play(refundTwice)]);
  await expect(failing).rejects.toThrow('An assertion failed.');
  expect((await results).map(({ status }) => status)).toEqual(['passed', 'passed']);
  expect((await softbet.balance()).balance).toBe(balance);
  expect(await sim.journal()).toMatchObject([{ operation: 'balance' }, { operation: 'balance' }]);
});

test("a field that a caller's player leaves undefined comes from the config", async () => {
  const wallet = await stubWallet(() => ({ status: 'RC_OK', balance: '1.00' }));
  const players = [{ id: 'p_1', currency: 'EUR', sessionId: 'configured' }];
  const setup = { providers: ['softbet'], hooks: false, config: { players } };
  const sim = await start({ config: configFor(setup, wallet.origin) });
  await sim.player({ id: 'p_1', sessionId: undefined }).softbet.balance();
  expect(wallet.calls).toMatchObject([{ session_id: 'configured' }]);
});

test('a play that cannot be made is skipped, with the reason', async () => {
  const result = await (await withoutHooks()).play(({ player }) => player.hook('block'));
  expect(result).toMatchObject({ status: 'skipped', reason: 'The wallet has no block hook.' });
});

test('a mistake is refused with its cause', async () => {
  const sim = await withoutHooks();
  const { softbet, ucrm } = sim.player({ id: 'p_1' });
  await expect(softbet.bet({ amount: 0.1 + 0.2 })).rejects.toThrow('more decimals than EUR');
  await expect(softbet.bet({ amount: '10,50' })).rejects.toThrow(
    'softbet.bet: amount: "10,50" is ambiguous',
  );
  await expect(ucrm.reconcile()).rejects.toThrow('no section for ucrm');
  await expect(sim.clock.advance('soon')).rejects.toThrow('is not a duration');
  await expect(start({ confg: 'x' })).rejects.toThrow('Did you mean "config"?');
  await expect(start({ config: { prot: 1 } })).rejects.toThrow('Did you mean "port"?');
  await expect(start({ config: { hoks: {} } })).rejects.toThrow('Did you mean "hooks"?');
  await expect(start({ config: {}, defect: 'x' })).rejects.toThrow('Leave out `config`');
});

test('calls are refused after their play has ended, and after close', async () => {
  const sim = await start();
  let escaped;
  await sim.play((play) => Promise.resolve(void (escaped = play)));
  await expect(escaped.softbet.balance()).rejects.toThrow('This play has ended');
  await sim.close();
  await expect(sim.run()).rejects.toThrow('is closed');
  await expect(fetch(sim.url)).rejects.toThrow('fetch failed');
});

test('close stops a run, and leaves nothing open, nor does a start that failed', async () => {
  const program = `
    const { startWagersim } = await import('${pathToFileURL(packagePath('dist/index.js')).href}');
    await startWagersim({ defect: 'no-such-defect' }).catch(() => {});
    const sim = await startWagersim();
    await sim.run('ucrm/dropped-webhook');
    const run = sim.run();
    await sim.close();
    await new Promise((resolve) => setTimeout(resolve));
    await new Promise(setImmediate);
    console.log(JSON.stringify([process.getActiveResourcesInfo(), (await run).interrupted]));`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--input-type=module',
    '-e',
    program,
  ]);
  const [open, interrupted] = JSON.parse(stdout);
  expect(open.filter((kind) => /TCP|Timeout/.test(kind))).toEqual([]);
  expect(interrupted).toBe(true);
});
