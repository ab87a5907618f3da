import { outcomeField } from '../../../src/core/index.js';

export const betFields = {
  id: 'What `of` refers to: the call or, for a placement, the bet.',
  betId: "The bet's id.",
  status: "The bet's status at BetMakers.",
  stake: 'What stands of the stake.',
  payout: 'What the bet has paid.',
  reason: 'Why the bet failed or was turned down, or why nothing was sent.',
};

export const callFields = {
  ...betFields,
  ...outcomeField,
  transactionId: "The call's transaction id.",
  amount: "The call's amount, in major units.",
  code: "The wallet's error code.",
};
