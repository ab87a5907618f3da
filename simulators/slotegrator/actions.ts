import { moneyActions } from './actions/money-actions.js';
import { promotionActions } from './actions/promotion-actions.js';
import { selfValidate } from './validator/self-validate.js';

export const actions = [...moneyActions, ...promotionActions, selfValidate];
