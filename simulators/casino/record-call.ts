import { fitsCurrency, parseAmount, type Scope } from '../../src/core/index.js';
import { recordMoneyCall, type MoneyCallFacts } from '../common/money-calls.js';
import type { CasinoCall, CasinoReply, MoneyCall } from './call.js';

/** Keeps a call for the audit of what the wallet reports: as it leaves, and again with its reply. */
export function recordCall(scope: Scope, call: CasinoCall, reply?: CasinoReply): void {
  if (call.action === 'balance') return;
  const stage = reply?.verdict === 'duplicate' ? 'unknown' : (reply?.verdict ?? 'sent');
  recordMoneyCall(scope, call.player, () => factsOf(call), stage);
}

function factsOf(call: MoneyCall): MoneyCallFacts {
  const amount = parseAmount(call.amount) ?? -1n;
  const isPlain =
    amount >= 0n &&
    fitsCurrency(amount, call.player.currency) &&
    !call.mismatch &&
    !call.campaign &&
    !call.irregularity;
  return {
    kind: call.action,
    id: call.transactionId,
    amount: isPlain ? amount : undefined,
    round: call.roundId,
    closesRound: call.final,
    reverses: call.listed?.map(({ transactionId }) => transactionId) ?? [call.parentId ?? ''],
    isSpecial: call.type !== undefined || (call.omit?.length ?? 0) > 0,
  };
}
