import { outcomeField } from '../../../src/core/index.js';

export const grantIdField = { id: "The grant's id." };

export const callFields = {
  ...grantIdField,
  ...outcomeField,
  httpStatus: "The reply's HTTP status.",
  code: "The wallet's error code.",
  error: "UCRM's own code for a call that did not succeed.",
};

export const grantFields = {
  ...callFields,
  bonusId: "The wallet's id for the bonus.",
  status: '`credited` or `pending`, as the reply says.',
};

export const wageringFields = {
  progress: 'The wagering that has counted.',
  wagered: 'All that has been staked.',
  won: 'All that has been won.',
};
