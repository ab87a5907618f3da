import { campaignActions } from './campaign-actions.js';
import { moneyActions } from './money-actions.js';
import { validatorActions } from './validator-actions.js';

export const actions = [...moneyActions, ...campaignActions, ...validatorActions];
