import { counted } from '../../core/text.js';
import { fails } from '../scenario-result.js';
import type { LoadReport } from './load-report.js';

type Verdict = Pick<LoadReport, 'status' | 'verdict'>;

export function verdictOf(
  report: Omit<LoadReport, keyof Verdict>,
  { strict, movedMoney }: { strict: boolean; movedMoney: boolean },
): Verdict {
  const { findings, thresholds, audit, summary } = report;
  const broken = findings.filter((finding) => fails(finding, strict)).length;
  const missed = thresholds.filter(({ status }) => status === 'missed').length;
  if (broken + missed > 0) {
    const causes = [
      ...(broken > 0 ? [`${counted(broken, 'rule')} broken`] : []),
      ...(missed > 0 ? [`${counted(missed, 'threshold')} missed`] : []),
    ];
    return { status: 'failed', verdict: `Failed under load: ${causes.join(', ')}` };
  }

  const none = (why: string) =>
    ({ status: 'inconclusive', verdict: `No verdict: ${why}` }) as const;
  if (report.interrupted) return none('the run was interrupted');
  if (report.generator.unjudged > 0) {
    return none("wagersim's own slowness may be why replies were late");
  }
  if (summary.calls === summary.errors) return none('no call got a usable reply');
  if (!movedMoney && summary.refused > 0) return none('the wallet refused every stake');
  if (movedMoney && audit.every(({ status }) => status === 'skipped')) {
    return none('no balance could be read');
  }
  if (thresholds.some(({ status }) => status === 'inconclusive')) {
    return none("wagersim's own slowness may be why a threshold was missed");
  }
  return findings.length > 0
    ? {
        status: 'warned',
        verdict: `Passed under load, with ${counted(findings.length, 'finding')}`,
      }
    : { status: 'passed', verdict: 'Passed under load' };
}
