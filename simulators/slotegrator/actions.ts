import type { Action } from '../../src/core/provider/action.js';
import { moneyActions } from './actions/money-actions.js';
import { promotionActions } from './actions/promotion-actions.js';
import { selfValidate } from './validator/self-validate.js';

export const actions: Action[] = [...moneyActions, ...promotionActions, selfValidate];
