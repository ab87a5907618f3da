import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.js';
import { freePort } from '../support/free-port.js';
import { playSuite, withRig } from '../support/play-suite.js';
import { stubWallet } from '../support/stub-wallet.js';

const setup = { providers: ['softbet'], hooks: false };
const healthy = { status: 'RC_OK', balance: '100.00', transaction_id: 'w' };
const oneBet = 'provider: softbet\nsteps: [bet: { amount: 1, onFailure: nothing }]';

function pourForever(response) {
  const pour = () => {
    while (!response.destroyed && response.write('['.repeat(65_536)));
  };
  response.on('drain', pour);
  pour();
}

const misbehaviours = [
  ['hangs', () => undefined, 'reply-in-time', /no complete reply/],
  [
    'stops in mid-reply',
    (response) => response.write('{"status":'),
    'reply-in-time',
    /no complete reply/,
  ],
  [
    'resets the connection',
    (response) => response.socket.resetAndDestroy(),
    'reply-valid',
    /connection broke/,
  ],
  [
    'redirects',
    (response) => response.writeHead(302, { location: '/login' }).end(),
    'reply-valid',
    /redirected.*\/login/,
  ],
  [
    'answers HTML',
    (response) => response.writeHead(502).end('<h1>Bad gateway</h1>'),
    'reply-valid',
    /502 and HTML/,
  ],
  [
    'answers broken JSON',
    (response) => response.end('{"status":"RC_OK",'),
    'reply-valid',
    /not a JSON object/,
  ],
  ['answers null', (response) => response.end('null'), 'reply-valid', /not a JSON object/],
  ['answers nothing', (response) => response.writeHead(204).end(), 'reply-valid', /empty body/],
  [
    'answers what is not HTTP',
    (response) => response.socket.end('hello\r\n\r\n'),
    'reply-valid',
    /connection broke/,
  ],
  ['answers without end', pourForever, 'reply-valid', /more than 1 MiB/],
] as const;

describe('a wallet that misbehaves gives a plain finding', () => {
  test.each(misbehaviours)('when it %s', async (_name, misbehave, rule, message) => {
    const wallet = await stubWallet(({ action }, response) => {
      if (action === 'balance') return healthy;
      misbehave(response);
      return undefined;
    });
    const config = { softbet: { deadlineMs: rule === 'reply-in-time' ? 1000 : 30_000 } };
    const result = await withRig({ ...setup, config, walletOrigin: wallet.origin }, (rig) =>
      rig.play(oneBet),
    );
    expect(result.status).toBe('failed');
    expect(result.findings).toContainEqual(
      expect.objectContaining({ rule: `softbet/${rule}`, message: expect.stringMatching(message) }),
    );
    expect(wallet.calls.filter(({ action }) => action === 'bet')).toHaveLength(1);
  });
});

test.each([true, false])(
  'no run is made against a wallet that is down (hooks: %s)',
  async (hooks) => {
    const run = playSuite({
      ...setup,
      hooks,
      walletOrigin: `http://127.0.0.1:${await freePort()}`,
    });
    await expect(run).rejects.toThrow(InputError);
    await expect(run).rejects.toThrow(/no connection could be made/);
  },
);

test('a player whom the wallet does not know is a fault of the config, not of the wallet', async () => {
  const run = playSuite({ ...setup, config: { players: [{ id: 'typo', currency: 'EUR' }] } });
  await expect(run).rejects.toThrow(/does not know the player/);
});

test('once the wallet has gone, the rest is skipped, and what was not put back is said', async () => {
  const wallet = await stubWallet(({ action, amount }, response) => {
    // It outlives the opening round.
    if (action === 'balance' || amount === '1.25') return healthy;
    response.socket.server.close().closeAllConnections();
    return undefined;
  });
  const report = await playSuite({ ...setup, walletOrigin: wallet.origin });
  expect(report.summary.failed).toBeGreaterThan(0);
  expect(report.scenarios.at(-1)).toMatchObject({
    status: 'skipped',
    reason: 'The wallet has stopped answering.',
  });
  expect(report.notices).toContain(
    'The balance of p_1 was not put back to 100.00 EUR: it could not be read.',
  );
  expect(report.notices.at(-1)).toBe('The wallet stopped answering during the run.');
  const later = report.scenarios.filter(({ id }) => id !== 'softbet/opening-round');
  for (const { advice } of later.flatMap(({ findings }) => findings)) {
    expect(advice).toMatch(/^Is the wallet (still )?running/);
  }
});
