import { absenceAdvice } from '../core/http/absence.js';
import type { Finding } from '../core/journal/journal-entry.js';
import type { ScenarioResult } from './scenario-result.js';

/** The last of a run's notices, if the wallet was gone by its end. */
export const WALLET_STOPPED = 'The wallet stopped answering during the run.';

export function foundWalletDown({ advice }: Finding): boolean {
  return advice === absenceAdvice.down;
}

export function foundNoAnswer(finding: Finding): boolean {
  return foundWalletDown(finding) || finding.advice === absenceAdvice.mute;
}

/** The wallet took no connection at some point. */
export function wasUnreachable({ journal }: ScenarioResult): boolean {
  return journal.some(({ findings }) => findings.some(foundWalletDown));
}

/** A call got no answer, which may be the fault of that call alone. */
export function wentUnanswered({ journal }: ScenarioResult): boolean {
  return journal.some(
    ({ request, response, findings }) =>
      (request !== undefined && !response && findings.length > 0) || findings.some(foundNoAnswer),
  );
}
