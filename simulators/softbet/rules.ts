import { defineRules } from '../../src/core/index.js';
import { casinoRules } from '../casino/rules.js';
import { must, should } from '../common/rule-parts.js';

const guide = (section: string) => `Slots Integration Guide §${section}`;

export const rules = {
  ...casinoRules('softbet', {
    replyValid: { source: guide('8.3') },
    replyInTime: { source: guide('8.1') },
    balanceAnswered: { source: guide('8.4') },
    balanceReported: { source: guide('8.3') },
    validCallAccepted: { source: guide('8.4') },
    betDebited: { source: guide('8.4') },
    winCredited: { source: guide('8.4') },
    reversalApplied: { source: guide('8.4') },
    zeroAmountAccepted: { source: guide('8.4a') },
    roundShapesAccepted: { source: guide('8.4a') },
    unknownFieldsAccepted: { source: guide('8.2') },
    anyTextAccepted: { source: guide('8.6') },
    betIdempotent: { source: guide('8.7') },
    winIdempotent: { source: guide('8.7') },
    refundIdempotent: { source: guide('8.7') },
    rollbackIdempotent: { source: guide('8.7') },
    repeatAcknowledged: { source: guide('8.7') },
    repeatKeepsWalletId: { source: guide('8.3') },
    distinctCallsApplied: { source: guide('8.2') },
    badAmountRefused: { source: guide('8.4a') },
    partialRefundsApplied: { source: `inferred from ${guide('8.7')}` },
    fittingCode: { source: guide('8.5') },
    signatureVerified: { source: guide('8.6') },
  }),
  ...defineRules('softbet', {
    tildeAccepted: should(
      guide('8.6'),
      'A value with ~ in it, signed unescaped as the guide shows, is accepted.',
      "PHP's http_build_query escapes ~ and the guide's recipe does not. Accept both.",
    ),
    walletIdIsText: should(
      guide('8.3'),
      "The wallet's transaction_id is a JSON string.",
      'Quote the id, even if it is a number.',
    ),
    requestSigned: must(
      guide('3'),
      "The operator's calls to SoftBet are rightly signed.",
      'Sign the query of a GET or the body of a POST, with X-API-Key, X-Nonce and X-Timestamp, in byte order.',
    ),
    // Only a `should`: an HTTP client may resend a call by itself when the reply is lost.
    nonceFresh: should(
      guide('3'),
      "Each of the operator's calls to SoftBet has a nonce of its own.",
      'Make a new nonce and sign afresh for each try, also after a lost reply.',
    ),
    requestSigningPortable: should(
      guide('3'),
      "The operator's calls are signed alike under all three of SoftBet's recipes.",
      "SoftBet's documents escape spaces and ~ * ! ' ( ) in three ways. Try such a value on its /self-validate before going live.",
    ),
  }),
};
