import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { openBaseline } from '../../src/cli/open-baseline.js';
import { noticesOf } from '../../src/report/notices-of.js';
import { scratchFolder } from '../support/cli.js';
import { playSuite } from '../support/play-suite.js';

const RULE = 'softbet/repeat-keeps-wallet-id';
const ids = ['softbet/duplicate-bet', 'softbet/duplicate-win'];
const broken = await playSuite({ providers: ['softbet'], defect: 'replay-new-id' }, ids);
const mended = await playSuite({ providers: ['softbet'] }, ids);

function judge(report, entries: object[], { isWhole = true, updateBaseline = false } = {}) {
  const file = join(scratchFolder({ 'b.yaml': JSON.stringify({ known: entries }) }), 'b.yaml');
  const baseline = openBaseline({ baseline: file, updateBaseline, strict: true }, isWhole)!;
  return { ...baseline.judge(report), written: parse(readFileSync(file, 'utf8')).known };
}

const everywhere = { rule: RULE, reason: 'all' };

test.for([everywhere, { ...everywhere, scenario: '*' }])(
  "%j excuses its rule in every scenario, and a scenario's own entry gives the reason",
  (entry) => {
    const report = judge(broken, [entry, { scenario: ids[1], rule: RULE, reason: 'own' }]);
    expect(report.scenarios).toMatchObject([
      { status: 'warned', findings: [{ known: 'all' }] },
      { status: 'warned', findings: [{ known: 'own' }] },
    ]);
    expect([report.notices, report.baseline!.stale]).toEqual([[], []]);
  },
);

test('it excuses no other rule', () => {
  expect(judge(broken, [{ rule: 'softbet/bet-debited', reason: 'x' }]).summary.failed).toBe(2);
});

test('an update adds nothing that it covers, and drops it once it is stale', () => {
  expect(judge(broken, [everywhere], { updateBaseline: true }).written).toEqual([everywhere]);
  expect(judge(mended, [everywhere], { updateBaseline: true }).written).toEqual([]);
});

test('it is stale only after a whole run that could have shown the rule broken', () => {
  expect(noticesOf(judge(mended, [everywhere])).join()).toContain(`no scenario broke ${RULE}`);

  const cutShort = { ...broken.scenarios[0], reason: 'x', findings: [{ rule: 'softbet/other' }] };
  for (const report of [
    judge(mended, [everywhere], { isWhole: false }),
    judge({ ...mended, interrupted: true }, [everywhere]),
    judge({ ...mended, scenarios: [cutShort, ...mended.scenarios] }, [everywhere]),
    judge(mended, [{ rule: 'ucrm/grant-credited', reason: 'never checked' }]),
  ]) {
    expect(report.baseline!.stale).toEqual([]);
  }
});
