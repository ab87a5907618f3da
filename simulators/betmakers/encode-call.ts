import { stringify } from 'lossless-json';
import {
  amountOf,
  editFields,
  type Fields,
  type HttpRequest,
  type Sending,
} from '../../src/core/index.js';
import { findPlayerToken } from './auth/player-token.js';
import { badAmountOf, CENT, type BetMakersCall } from './call.js';
import { walletUrlOf } from './settings.js';
import { walletSpec, type WalletSchemas } from './specs.js';

/** The request without its live credentials, which `transmit` adds. */
export async function encodeCall(call: BetMakersCall, { scope }: Sending): Promise<HttpRequest> {
  const token = call.placement && (await findPlayerToken(scope, call.placement.tokenDigest));
  const expired =
    call.expiredTokenDigest && (await findPlayerToken(scope, call.expiredTokenDigest));
  return {
    method: 'POST',
    url: walletUrlOf(scope.sandbox, call.route),
    headers: {
      'Content-Type': 'application/json',
      ...(expired && { Authorization: `Bearer ${expired}` }),
    },
    body: call.edits?.rawBody ?? stringify(editFields(fieldsOf(call, token), call)) ?? '',
  };
}

/** The fields of the body, before any edit. */
export function fieldsOf(call: BetMakersCall, token: string | undefined): Fields {
  const { route, placement, confirmation, transactionType } = call;
  const cents = amountOf(call.amount) / CENT;
  const ids: Omit<WalletSchemas['Transaction'], 'amount'> = {
    transactionId: call.transactionId,
    betId: call.betId,
    userId: placement?.unknownUserId ?? call.player.id,
    bonusFlag: call.bonus,
  };
  const fieldsWith = (amount: unknown) => ({
    ...ids,
    transactionType,
    amount,
    token,
    metadata: placement?.metadata,
    betMetadata: confirmation && { ...confirmation.betMetadata, amount, percentage: amount },
  });
  // The validator knows no bigint, so it is shown a number.
  const violation = !call.edits && walletSpec.checkBody(route, fieldsWith(Number(cents)));
  if (violation) throw new Error(`A BetMakers call breaks its own spec: ${violation.message}`);

  const amount = { negative: -cents, text: 'ten', none: cents }[badAmountOf(call) ?? 'none'];
  return { ...fieldsWith(amount), ...(placement?.omitsToken && { token: undefined }) };
}
