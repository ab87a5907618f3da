import { accountActions } from './actions/account-actions.js';
import { bookActions } from './actions/book-actions.js';
import { campaignActions } from './actions/campaign-actions.js';
import { moneyActions } from './actions/money-actions.js';

export const actions = [...moneyActions, ...campaignActions, ...accountActions, ...bookActions];
