import { isGatewayPage } from '../core/http/absence.js';
import type { Finding } from '../core/journal/journal-entry.js';
import type { Provider } from '../core/provider/provider.js';
import type { Sandbox } from '../core/sandbox/sandbox.js';
import type { ScenarioResult } from './scenario-result.js';

const SIGN_OF_LIFE_WITHIN_MS = 5000;

/** The last of a run's notices, if the wallet was gone by its end. */
export const WALLET_STOPPED = 'The wallet stopped answering during the run.';

export function foundWalletDown({ kind }: Finding): boolean {
  return kind === 'wallet-down';
}

export function foundNoAnswer(finding: Finding): boolean {
  return foundWalletDown(finding) || finding.kind === 'no-answer';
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

/**
 * Whether the wallet is gone, as against having left some call unanswered. Any reply to a bare GET
 * will do: a ping might move money after the balances have been put back.
 */
export async function isGone(sandbox: Sandbox, providers: Provider[]): Promise<boolean> {
  for (const { settings } of providers) {
    const request = { method: 'GET', url: settings.of(sandbox).walletUrl, headers: {}, body: '' };
    const { response } = await sandbox.host.http.send(request, SIGN_OF_LIFE_WITHIN_MS);
    if (!response || isGatewayPage(response)) return true;
  }
  return false;
}
