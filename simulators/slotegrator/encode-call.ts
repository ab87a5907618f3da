import { createHash } from 'node:crypto';
import {
  credentialHeader,
  editFields,
  headersToSign,
  timestampFor,
  type HttpRequest,
  type Sandbox,
  type Sending,
} from '../../src/core/index.js';
import { freshId, type CasinoCall, type Listed, type MoneyCall } from '../casino/call.js';
import type { Form, FormSigning } from '../casino/dialect.js';
import { fieldsToSign, formPost, holdToSpec } from '../casino/encode-call.js';
import { optionalFields } from './actions/particulars.js';
import {
  buildPhpQuery,
  parsePhpForm,
  phpEscape,
  toFields,
  toPhpArray,
  type FormValue,
} from './php-form.js';
import { settings } from './settings.js';
import { canonicalString, sign } from './signing.js';
import { walletSpec, type WalletSchemas } from './specs.js';
import { transactions } from './state.js';

type Fields = Partial<Record<keyof WalletSchemas['Callback'], FormValue>>;

const sha1 = (text: string) => createHash('sha1').update(text).digest('hex');

/** Ids are 32 hex digits. Those of one scenario differ in the last eight only. */
export function transactionId(named: string): string {
  const [kept = ''] = /^[0-9a-f]{32}$|^[0-9a-f]{24}/.exec(named) ?? [];
  return (kept + sha1(named)).slice(0, 32);
}

export async function encodeCall(call: CasinoCall, sending: Sending): Promise<HttpRequest> {
  const { scope, forgery } = sending;
  const { walletUrl, merchantId, merchantKey } = settings.of(scope.sandbox);
  const { edits } = call;
  const own = fieldsOf(call, scope.sandbox, await triesOf(call, sending));
  const fields = editFields(own, call) as Record<string, FormValue>;
  const raw = edits?.rawBody === undefined ? undefined : parsePhpForm(edits.rawBody);
  const signed = headersToSign(
    { 'X-Merchant-Id': merchantId, 'X-Timestamp': timestampFor(forgery), 'X-Nonce': freshId() },
    edits,
  );
  const toSign = fieldsToSign(raw ? toFields(raw) : fields, forgery);
  const canonical = canonicalString(raw && !forgery ? raw : toPhpArray(toSign), signed);
  const signature = credentialHeader('X-Sign', sign(canonical, merchantKey), forgery);
  const body = edits?.rawBody ?? buildPhpQuery(toPhpArray(fields));
  return formPost(walletUrl, { ...signed, ...signature }, body);
}

export const signing: FormSigning = {
  escape: phpEscape,
  sign: (signed, { sandbox }) => sign(signed, settings.of(sandbox).merchantKey),
};

export const form: Form = {
  fieldsOf,
  parse: (body) => toFields(parsePhpForm(body)),
  links: ['bet_transaction_id', 'rollback_transactions'],
  optionalFields,
  headers: { credential: 'X-Sign', timestamp: 'X-Timestamp', others: ['X-Nonce', 'X-Merchant-Id'] },
  reversesInPart: false,
};

function fieldsOf(
  call: CasinoCall,
  sandbox: Sandbox,
  tries = { firstAtMs: 0, earlier: 0 },
): Fields {
  const { sendDateTime, sendRetryCount } = settings.of(sandbox);
  const fields: Fields = {
    action: call.action,
    player_id: call.mismatch?.id ?? call.player.id,
    currency: call.mismatch?.currency ?? call.player.currency,
    session_id: call.sessionId,
    ...(call.action !== 'balance' && {
      ...moneyFields(call),
      ...(sendDateTime && {
        transaction_datetime: dateTimeOf(tries.firstAtMs, call),
      }),
      ...(sendRetryCount && { casino_request_retry_count: String(tries.earlier) }),
    }),
  };
  holdToSpec(walletSpec, 'Slotegrator', call, fields);
  return fields;
}

function moneyFields(call: MoneyCall): Fields {
  const common = {
    game_uuid: call.unknownGame ? sha1(call.roundId) : call.gameUuid,
    transaction_id: call.transactionId,
    round_id: call.roundId,
  };
  if (call.action === 'rollback') {
    const entries = call.listed?.map((entry) => ({
      action: entry.action,
      amount: entry.amount,
      transaction_id: entry.transactionId,
      type: typeOf(entry),
    }));
    const list = { rollback_transactions: entries, provider_round_id: call.roundId };
    return { ...common, type: 'rollback', ...list };
  }
  return {
    ...common,
    amount: call.amount,
    type: typeOf(call),
    finished: call.final ? '1' : '0',
    ...(call.action === 'refund' && { bet_transaction_id: call.parentId }),
    ...(call.campaign && { freespin_id: call.campaign.id, quantity: String(call.campaign.left) }),
  };
}

function typeOf({ action, type }: Listed): string {
  return type ?? (action === 'win' ? 'win' : 'bet');
}

async function triesOf(call: CasinoCall, { scope, tryNumber }: Sending) {
  // Slotegrator never retries a bet, so one that a scenario resends still counts as a first try.
  const earlier = call.action === 'bet' ? 0 : tryNumber - 1;
  if (call.action === 'balance' || !settings.of(scope.sandbox).sendDateTime) {
    return { firstAtMs: 0, earlier };
  }
  return scope.transact(async (tx) => {
    const stored = await tx.records.get(transactions, call.transactionId);
    return { firstAtMs: stored?.createdAtMs ?? tx.nowMs, earlier };
  });
}

/** The clock counts milliseconds. The last three digits come from the id, so a resend keeps them. */
function dateTimeOf(atMs: number, { transactionId }: MoneyCall): string {
  const microseconds = parseInt(sha1(transactionId).slice(0, 8), 16) % 1000;
  const toMilliseconds = new Date(atMs).toISOString().replace('T', ' ').slice(0, -1);
  return toMilliseconds + String(microseconds).padStart(3, '0');
}
