import {
  credentialHeader,
  editFields,
  headersToSign,
  randomHex,
  timestampFor,
  type Fields,
  type HttpRequest,
  type Scope,
  type Sending,
} from '../../src/core/index.js';
import type { CasinoCall } from '../casino/call.js';
import type { Form, FormSigning } from '../casino/dialect.js';
import { fieldsToSign, formPost, holdToSpec } from '../casino/encode-call.js';
import { accountOf, keyInForce } from './account.js';
import { prefixOf, settings } from './settings.js';
import { canonicalString, encodeForm, escapes, sign } from './signing.js';
import { walletSpec, type WalletSchemas } from './specs.js';

export async function encodeCall(
  call: CasinoCall,
  { scope, forgery }: Sending,
): Promise<HttpRequest> {
  const { walletUrl } = settings.of(scope.sandbox);
  const { apiKey, secret } = await keyOf(scope);
  const { edits } = call;
  const fields =
    edits?.rawBody === undefined ? asText(editFields(fieldsOf(call), call)) : parse(edits.rawBody);
  const signed = headersToSign(
    {
      'X-API-Key': prefixOf(apiKey),
      'X-Timestamp': timestampFor(forgery),
      'X-Nonce': randomHex(12),
    },
    edits,
  );
  const canonical = canonicalString(Object.assign({}, fieldsToSign(fields, forgery), signed));
  const headers = Object.assign(
    signed,
    credentialHeader('X-Sign', sign(canonical, secret), forgery),
  );
  return formPost(walletUrl, headers, edits?.rawBody ?? encodeForm(Object.entries(fields)));
}

export const signing: FormSigning = {
  escape: escapes.guide,
  sign: async (signed, scope) => sign(signed, (await keyOf(scope)).secret),
};

async function keyOf(scope: Scope) {
  const configured = settings.of(scope.sandbox);
  return keyInForce(configured.nextKey ? await scope.transact(accountOf) : configured);
}

export const form: Form = {
  fieldsOf,
  parse,
  links: ['parent_transaction_id'],
  optionalFields: { bet: ['finished'], win: ['finished'] },
  headers: { credential: 'X-Sign', timestamp: 'X-Timestamp', others: ['X-Nonce', 'X-API-Key'] },
  reversesInPart: true,
};

function parse(body: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(body));
}

/** SoftBet's forms are flat, so whatever else an edit holds is sent as JSON. */
function asText(fields: Fields): Record<string, string> {
  for (const name in fields) {
    const value = fields[name] ?? '';
    fields[name] = typeof value === 'string' ? value : JSON.stringify(value);
  }
  return fields as Record<string, string>;
}

function fieldsOf(call: CasinoCall): Fields {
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
  holdToSpec(walletSpec, 'SoftBet', call, fields);
  return { ...fields };
}
