import { accountActions } from './account-actions.js';
import { bookActions } from './book-actions.js';
import { campaignActions } from './campaign-actions.js';
import { moneyActions } from './money-actions.js';

export const actions = [...moneyActions, ...campaignActions, ...accountActions, ...bookActions];
