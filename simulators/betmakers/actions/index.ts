import { callActions } from './call-actions.js';
import { creditActions } from './credit-actions.js';
import { officeActions } from './office-actions.js';
import { placementActions } from './placement-actions.js';
import { resultActions } from './result-actions.js';
import { spoiltActions } from './spoilt-actions.js';
import { tokenActions } from './token-actions.js';

export const actions = [
  ...placementActions,
  ...resultActions,
  ...creditActions,
  ...spoiltActions,
  ...officeActions,
  ...callActions,
  ...tokenActions,
];
