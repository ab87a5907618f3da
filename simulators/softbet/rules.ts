import { defineRules } from '../../src/core/rules/rule.js';
import { casinoRules } from '../casino/rules.js';

const guide = (section: string) => ({ source: `Slots Integration Guide §${section}` });

export const rules = {
  ...casinoRules('softbet', {
    replyValid: guide('8.3'),
    replyInTime: guide('8.1'),
    balanceAnswered: guide('8.4'),
    balanceReported: guide('8.3'),
    validCallAccepted: guide('8.4'),
    betDebited: guide('8.4'),
    winCredited: guide('8.4'),
    reversalApplied: guide('8.4'),
    zeroAmountAccepted: guide('8.4a'),
    roundShapesAccepted: guide('8.4a'),
    unknownFieldsAccepted: guide('8.2'),
    anyTextAccepted: guide('8.6'),
    betIdempotent: guide('8.7'),
    winIdempotent: guide('8.7'),
    refundIdempotent: guide('8.7'),
    rollbackIdempotent: guide('8.7'),
    repeatAcknowledged: guide('8.7'),
    repeatKeepsWalletId: guide('8.3'),
    badAmountRefused: guide('8.4a'),
    fittingCode: guide('8.5'),
    signatureVerified: guide('8.6'),
  }),
  ...defineRules('softbet', {
    tildeAccepted: {
      level: 'should',
      ...guide('8.6'),
      summary: 'A value with ~ in it, signed unescaped as the guide shows, is accepted.',
      advice: "PHP's http_build_query escapes ~ and the guide's recipe does not. Accept both.",
    },
    walletIdIsText: {
      level: 'should',
      ...guide('8.3'),
      summary: "The wallet's transaction_id is a JSON string.",
      advice: 'Quote the id, even if it is a number.',
    },
    requestSigned: {
      level: 'must',
      ...guide('3'),
      summary: "The operator's calls to SoftBet are rightly signed.",
      advice:
        'Sign the query of a GET or the body of a POST, with X-API-Key, X-Nonce and X-Timestamp, in byte order.',
    },
    requestSigningPortable: {
      level: 'should',
      ...guide('3'),
      summary: "The operator's calls are signed alike under all three of SoftBet's recipes.",
      advice:
        "SoftBet's documents escape spaces and ~ * ! ' ( ) in three ways. Try such a value on its /self-validate before going live.",
    },
  }),
};
