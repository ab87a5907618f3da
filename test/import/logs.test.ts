import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { providers } from '../../simulators/index.js';
import { parseScenario } from '../../src/runner/scenario/parse-scenario.js';
import { forms, importBytes, incidents, PLAYER } from './sample-logs.js';

const stepsOf = ({ scenario }: { scenario?: string }) => scenario?.split('steps:\n')[1];
const reasonsOf = ({ leftOut }) =>
  Object.fromEntries(leftOut.map((one) => [one.reason, one.count]));
const parse = (text) => parseScenario({ file: 'imported.yaml', text }, providers);

const EXPECTED = {
  softbet: `  - bet: { amount: 10.00, round: round-1 }
    name: b1
  - bet: { amount: 2.50, round: round-2 }
  - refund: { of: b1 }
    name: r1
  - win: { amount: 7.10, round: round-2 }
  - resend: { of: r1 }
`,
  slotegrator: `  # This arrives only after what undoes it.
  - bet: { amount: 3.00, round: round-1, onFailure: nothing }
    name: b1
    fault: reorder
  - refund: { of: b1 }
  - bet: { amount: 4.00, round: round-2 }
    name: b2
  - win: { amount: 9.90, round: round-2, type: jackpot }
    name: w1
  - rollback: { of: [ b2, w1 ] }
`,
  betmakers: `  - place: { amount: 10.00, accept: 8.00 }
    name: p1
  - reserve: { amount: 5.00 }
    name: r1
  - settle: { of: p1, amount: 25.50 }
    fault: duplicate
  - refund: { of: r1 }
`,
  ucrm: `  - grant: { amount: 25.00, type: no_deposit, multiplier: 20 }
    name: g1
    fault: duplicate
  - cancel: { of: g1, reason: player_request }
`,
};

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const savings = {
  'as it is': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': utf16,
  'UTF-16, big-endian': (text) => utf16(text).swap16(),
  gzip: (text) => gzipSync(text),
  'gzipped UTF-16': (text) => gzipSync(utf16(text)),
  'no last line end': (text) => text.trimEnd(),
};
const lineForms = Object.entries(forms).filter(([name]) => !/^har|array/.test(name));

describe.each(Object.entries(incidents))('a log of %s', (provider, calls) => {
  test('gives one scenario in every form, however it was saved, with no real id', async () => {
    for (const [form, write] of Object.entries(forms)) {
      for (const [saving, save] of Object.entries(savings)) {
        const imported = await importBytes(save(write(calls)), provider);
        expect(stepsOf(imported), `${form}, ${saving}`).toBe(EXPECTED[provider]);
        expect(imported.scenario).not.toContain('real-');
        expect(imported).toMatchObject({ used: calls.length, leftOut: [] });
      }
    }
  });

  test('passes over other lines, and a last line that is cut off anywhere in its body', async () => {
    const noise = '\n\n#0 /app/Wallet.php(12): {closure}("caf\xe9\n{"level":30,"msg":"tick"}\n';
    for (const [form, write] of lineForms) {
      const last = write(calls).trimEnd().split('\n').at(-1)!;
      const body = last.lastIndexOf('real-');
      for (let end = 10; end < body + 5; end += 23) {
        const log = write(calls).replaceAll('\n', noise) + last.slice(0, end);
        const imported = await importBytes(Buffer.from(log, 'latin1'), provider);
        // A form that ends between two entries of a list cannot be told from a shorter list.
        if (imported.mayBeCutOff) expect(last.slice(0, end)).toContain('rollback_transactions');
        else expect(stepsOf(imported), `${form}: ${last.slice(0, end)}`).toBe(EXPECTED[provider]);
      }
    }
  });
});

describe('import', () => {
  const [bet, otherBet, refund, win] = incidents.softbet as [never, never, never, never];
  const at = (call: object, atMs, tookMs, reply?) => ({ ...call, atMs, tookMs, reply });
  const changed = (call, changes) => ({ ...call, form: { ...call.form, ...changes } });

  test('keeps overlap, and the balance that the replies show', async () => {
    const calls = [
      at(bet, 0, 80, { status: 'RC_OK', balance: '0.50' }),
      at(otherBet, 10, 90, { status: 'RC_INSUFFICIENT_FUNDS' }),
      at(refund, 500, 50),
      at(refund, 505, 50),
    ];
    for (const write of [forms.har, forms.pino]) {
      const imported = await importBytes(write(calls), 'softbet');
      expect(imported.scenario).toContain('player: { currency: EUR, cash: 10.50, exact: true }');
      expect(stepsOf(imported)).toBe(`  - parallel:
      - bet: { amount: 10.00, round: round-1 }
        name: b1
      - bet: { amount: 2.50, round: round-2 }
  - refund: { of: b1 }
    fault: { kind: duplicate, atOnce: true }
`);
    }
  });

  test("sees overlap in nginx's log only where its clock is fine enough", async () => {
    const log = forms.nginx([at(bet, 0, 20), at(otherBet, 5, 20)]);
    expect((await importBytes(log, 'softbet')).scenario).not.toContain('parallel');
    let line = 0;
    const fine = log.replace(/ 0\.020$/gm, () => ` 1772366400.02${5 * line++} 0.020`);
    expect((await importBytes(fine, 'softbet')).scenario).toContain('parallel');
  });

  test('lets a refund race its own bet', async () => {
    const imported = await importBytes(forms.har([at(bet, 0, 80), at(refund, 9, 9)]), 'softbet');
    expect(stepsOf(imported)).toContain(`    fault: drop-request
  - parallel:
      - resend: { of: b1 }
      - refund: { of: b1 }
`);
  });

  test('takes a request that is logged again with its reply for one call', async () => {
    const line = (more) => `${JSON.stringify(more)}\n`;
    const { form } = incidents.softbet[0]!;
    const byId = line({ reqId: 'a', body: form }) + line({ reqId: 'a', responseTime: 3 });
    const byReply = line({ request: form }) + line({ request: form, response: { balance: 90 } });
    for (const log of [byId, byReply]) {
      const imported = await importBytes(log, 'softbet');
      expect(stepsOf(imported)).toBe('  - bet: { amount: 10.00, round: round-1 }\n');
      expect(reasonsOf(imported)).toEqual({ 'more about a request that another line has': 1 });
    }
  });

  test("makes test players of several, picks one, and leaves another provider's calls out", async () => {
    const others = ['7', '8'].map((id) =>
      changed(win, {
        player_id: `${PLAYER}${id}`,
        transaction_id: id,
        currency: 'JPY',
        amount: id,
      }),
    );
    const log = forms.nginx([bet, ...others, ...incidents.slotegrator]);
    const all = await importBytes(log, 'softbet');
    expect(Object.keys(parse(all.scenario)[0]!.players)).toHaveLength(3);
    const one = await importBytes(log, 'softbet', PLAYER);
    expect(one.used).toBe(1);
    expect(reasonsOf(one)).toEqual({ 'about another player': 2, 'a callback of slotegrator': 5 });
  });

  test('keeps the first calls of a log that has too many, in a file that loads', async () => {
    const many = Array.from({ length: 2010 }, (_call, id) => changed(bet, { transaction_id: id }));
    const imported = await importBytes(forms['plain text'](many), 'softbet');
    expect(imported.leftOut).toMatchObject([{ count: 10, first: 2001 }]);
    expect(parse(imported.scenario)[0]!.steps).toHaveLength(2000);
  });

  test('keeps an odd amount as text', async () => {
    for (const amount of ['${HOME}', '$${a}', "1' }\n  - drain: {", '~', '# 1', '10,50', '-5.00']) {
      const { scenario } = await importBytes(forms.pino([changed(bet, { amount })]), 'softbet');
      expect(parse(scenario)[0]!.steps).toMatchObject([{ params: { rawAmount: amount } }]);
    }
  });

  test('gives a scenario that loads, or none, whatever garbage it is fed', async () => {
    const samples = Object.entries(incidents).flatMap(([provider, calls]) =>
      Object.values(forms).map((write) => ({ provider, log: write(calls) })),
    );
    const junk = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 8 }),
      fc.constantFrom('', '"', '{"', '}', '\\', '&', '=', '\n', '-', '0', 'null', '__proto__'),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), junk), { maxLength: 12 });
    let scenarios = 0;
    const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, cuts) => {
      const log = cuts.reduce((text, [place, length, put]) => {
        const from = place % (text.length + 1);
        return text.slice(0, from) + put + text.slice(from + length);
      }, sample.log);
      const { scenario, used, records, leftOut } = await importBytes(log, sample.provider);
      expect(leftOut.reduce((sum, { count }) => sum + count, used)).toBe(records);
      if (scenario !== undefined) scenarios += parse(scenario).length;
    });
    await fc.assert(property, { seed: 1, numRuns: 500, endOnFailure: true });
    expect(scenarios).toBeGreaterThan(200);
    const noise = fc.asyncProperty(
      fc.uint8Array({ maxLength: 2000, size: 'max' }),
      async (bytes) => {
        expect((await importBytes(Buffer.from(bytes), 'softbet')).scenario).toBeUndefined();
      },
    );
    await fc.assert(noise, { seed: 1, numRuns: 100 });
  });
});
