import { expect, test } from 'vitest';
import { stubWallet } from '../support/stub-wallet.js';
import { playLoad, rulesOf, statusesOf } from './play-load.js';

/** A SoftBet wallet whose money is right. `answer` gets the call and what applies it. */
async function loadAt(answer, options = {}, config = {}) {
  let cents = 100_000;
  const moved = new Map<string, number>();
  const apply = ({ action, amount, transaction_id: id, parent_transaction_id: parent }) => {
    if (action !== 'balance' && !moved.has(id)) {
      const sum = Number(amount.replace('.', ''));
      const change = { bet: -sum, win: sum, refund: -(moved.get(parent) ?? 0) }[action];
      if (parent) moved.set(parent, 0);
      moved.set(id, change);
      cents += change;
    }
    const balance = (cents / 100).toFixed(2);
    return { status: 'RC_OK', balance, currency: 'EUR', transaction_id: id };
  };
  const { origin, calls } = await stubWallet((call, response, { method }) => {
    // A run asks so whether the wallet is still there.
    if (method === 'GET') return {};
    const isOpeningRound = call.amount === '1.25' && moved.size < 2;
    return call.action === 'balance' || isOpeningRound
      ? apply(call)
      : answer(call, () => apply(call), response);
  });
  const report = await playLoad(
    { providers: ['softbet'], hooks: false, walletOrigin: origin, config },
    { players: 1, faultPercent: 0, ...options },
  );
  return { report, calls, cents };
}

test('calls that fail before or after moving money are resolved, and the audit is exact', async () => {
  const seen = new Set();
  const { report } = await loadAt(({ transaction_id: id }, apply, response) => {
    if (seen.has(id)) return apply();
    const turn = seen.add(id).size % 5;
    if (turn > 2) return apply();
    if (turn > 0) apply();
    if (turn === 2) response.destroy();
    else response.writeHead(503).end();
    return undefined;
  });
  expect(rulesOf(report)).toEqual(['softbet/reply-valid']);
  expect(statusesOf(report)).toEqual(['exact']);
});

test('wins that never get an answer give a range, which holds the balance', async () => {
  const { report } = await loadAt(({ action, amount }, apply, response) => {
    if (action !== 'win') return apply();
    if (/[02468]$/.test(amount)) apply();
    response.writeHead(500).end();
    return undefined;
  });
  expect(rulesOf(report)).toEqual(['softbet/reply-valid']);
  const [{ status, reason, expected }] = report.audit as [(typeof report.audit)[0]];
  expect([status, reason]).toEqual(['in-range', expect.stringMatching(/stayed unknown/)]);
  expect(Number(expected!.least)).toBeLessThan(Number(expected!.most));
});

test('an existing balance is put back', async () => {
  const { report, cents } = await loadAt((_call, apply) => apply());
  expect(report.audit[0]!.actual).not.toBe('1000.00');
  expect(cents).toBe(100_000);
});

test('a wallet that does no work can be driven, and fails the audit', async () => {
  const reply = { status: 'RC_OK', balance: '1000.00', currency: 'EUR', transaction_id: 't' };
  const { report } = await loadAt(() => reply);
  expect(report.summary.errors).toBe(0);
  expect(rulesOf(report)).toEqual(['softbet/parallel-calls-add-up']);
});

test('a wallet that refuses every stake after the opening round gets no verdict', async () => {
  const { report } = await loadAt(() => ({ status: 'RC_INSUFFICIENT_FUNDS' }));
  expect(report).toMatchObject({ status: 'inconclusive', findings: [] });
  expect(report.notices.join()).toContain('a bet was refused with RC_INSUFFICIENT_FUNDS');
});

test('a wallet that cannot play the opening round gets no load, and has that one problem', async () => {
  const report = await playLoad({ providers: ['softbet'], defect: 'bets-refused' });
  expect(report).toMatchObject({
    status: 'failed',
    summary: { calls: 0 },
    problems: [{ title: 'A valid bet is refused' }],
  });
});

test('at a rate, the wait behind a slow wallet counts as latency, and the bound is told', async () => {
  const { report } = await loadAt(
    (_call, apply, response) => void setTimeout(() => response.end(JSON.stringify(apply())), 200),
    { pace: { rate: 1000, maxInFlight: 1 }, durationMs: 3000 },
  );
  // Rounds were due within the first few milliseconds, and the second had to wait for the first.
  expect(report.summary.latencyMs.max).toBeGreaterThan(380);
  expect(report.generator.unsent).toBeGreaterThan(2900);
  expect(report.generator.bottlenecks.map(({ kind }) => kind)).toContain('in-flight');
});

test('a rate is not exceeded', async () => {
  const { report } = await loadAt((_call, apply) => apply(), { pace: { rate: 5, maxInFlight: 2 } });
  // Five that are due, and the rest of two rounds.
  expect(report.summary.calls).toBeLessThanOrEqual(5 + 2 * 3);
});

test("wagersim's own stall does not make the wallet late", async () => {
  let hasStalled = false;
  const { report } = await loadAt(
    (_call, apply) => {
      // The stub shares this process, so blocking here blocks wagersim.
      if (!hasStalled) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3200);
      hasStalled = true;
      return apply();
    },
    { pace: { concurrency: 2 } },
    { softbet: { deadlineMs: 3000 } },
  );
  expect(report).toMatchObject({ status: 'inconclusive', findings: [] });
  expect(report.generator.unjudged).toBeGreaterThan(0);
  expect(report.summary.errors).toBe(report.generator.unjudged);
});

test('a seed fixes the rounds and their faults', async () => {
  const play = async (seed) => {
    const stop = new AbortController();
    let count = 0;
    const { calls } = await loadAt(
      (_call, apply) => {
        if (++count === 30) stop.abort();
        return apply();
      },
      {
        seed,
        signal: stop.signal,
        durationMs: 100_000,
        pace: { concurrency: 1 },
        faultPercent: 40,
      },
    );
    return calls.slice(0, 30).map(({ action, amount }) => `${action} ${amount}`);
  };
  const first = await play(7);
  expect(await play(7)).toEqual(first);
  expect(await play(8)).not.toEqual(first);
});
