import type { Sending } from '../../src/core/delivery/channel.js';
import { credentialHeader, timestampFor } from '../../src/core/faults/forge.js';
import type { HttpRequest } from '../../src/core/http/exchange.js';
import { parseAmount } from '../../src/core/money/amount.js';
import { freshId, type CasinoCall } from '../casino/call.js';
import { accountOf, keyInForce } from './account.js';
import { prefixOf, settings } from './settings.js';
import { canonicalString, encodeForm, sign } from './signing.js';
import { walletSpec, type WalletSchemas } from './specs.js';

export async function encodeCall(
  call: CasinoCall,
  { scope, forgery }: Sending,
): Promise<HttpRequest> {
  const configured = settings.of(scope.sandbox);
  const { walletUrl, nextKey } = configured;
  const { apiKey, secret } = keyInForce(nextKey ? await scope.transact(accountOf) : configured);
  const fields = fieldsOf(call);
  const signed = {
    'X-API-Key': prefixOf(apiKey),
    'X-Timestamp': timestampFor(forgery),
    'X-Nonce': freshId().slice(0, 24),
  };
  // An altered call was signed for another amount or, having none, for another player.
  const field = call.action === 'balance' ? 'player_id' : 'amount';
  const original = forgery?.how === 'altered' ? { [field]: `1${fields[field] ?? ''}` } : {};
  const signature = sign(canonicalString(Object.assign({}, fields, original, signed)), secret);
  return {
    method: 'POST',
    url: walletUrl,
    headers: {
      'Content-Type': 'application/x-www-form-urlencoded',
      ...signed,
      ...credentialHeader('X-Sign', signature, forgery),
    },
    body: encodeForm(Object.entries(fields)),
  };
}

function fieldsOf(call: CasinoCall): Record<string, string> {
  const fields: WalletSchemas['Callback'] = {
    action: call.action,
    session_id: call.sessionId,
    player_id: call.mismatch?.id ?? call.player.id,
    currency: call.mismatch?.currency ?? call.player.currency,
  };
  if (call.action !== 'balance') {
    fields.amount = call.amount;
    fields.transaction_id = call.transactionId;
    if (call.parentId === undefined) {
      fields.round_id = call.roundId;
      fields.gameplay_final = fields.finished = call.final ? 'true' : 'false';
    } else fields.parent_transaction_id = call.parentId;
  }
  const meantToBeValid = call.action === 'balance' || parseAmount(call.amount) !== undefined;
  const violation = meantToBeValid && walletSpec.checkBody('callback', fields);
  if (violation) throw new Error(`A SoftBet callback breaks its own spec: ${violation.message}`);
  return call.extra ? { ...fields, ...call.extra, ...fields } : { ...fields };
}
