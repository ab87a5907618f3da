import { outcomeField } from '../../../src/core/index.js';

export const answerFields = {
  ...outcomeField,
  code: "The wallet's status or error code.",
  balance: 'The balance in the reply.',
};

export const moneyFields = {
  id: 'The transaction id.',
  round: 'The round id.',
  amount: 'The amount that was sent.',
  ...answerFields,
};

export const campaignPlayFields = { ...moneyFields, left: 'How many of the grant are left.' };
